package org.linkwork.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.linkwork.ui.results.internal.Sessions;
import org.linkwork.ui.text.ModelSession;

/** An empty workspace for each test, which fails if the platform logs anything but information meanwhile. */
final class Desk implements BeforeEachCallback, AfterEachCallback {
    /** The piston is at r cos(t) + sqrt(l^2 - r^2 sin^2(t)), and its stroke is 2 r. */
    static final String ENGINE = """
            mechanism Engine {
              param r = 30 mm from 20 mm to 45 mm // the throw
              param l = 100 mm
              ground O at (0 mm, 0 mm)
              pin A at (r, 0 mm)
              pin P at (r + l, 0 mm)
              link crank(O, A) { length = r }
              link rod(A, P) { length = l }
              link piston(P)
              slider piston on frame { through = (0 mm, 0 mm), angle = 0 deg }
              drive crank { speed = 10 rad/s }
              output stroke = P.x.range
              require stroke <= 80 mm
            }
            """;

    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.toString());
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        Platform.addLogListener(log);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        Stream.of(shell().getShells())
                .filter(dialog -> dialog.getData() instanceof Window)
                .forEach(Shell::close);
        page().closeAllEditors(false);
        Projects.root().delete(true, true, null);
        Screen.settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** A button of a view's toolbar. */
    static IAction tool(String view, String text) {
        return Stream.of(page().findView(view)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> Screen.plain(action.getText()).equals(text))
                .findFirst()
                .orElseThrow();
    }

    IFile write(String project, String name, String text) throws CoreException, IOException {
        IFile file = Projects.open(project, Projects.folder(project)).getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    /** Opens the text in an editor, and waits for its check. */
    ModelSession open(String text) throws CoreException, IOException {
        return open(write("Desk", "model" + page().getEditorReferences().length + ".mech", text));
    }

    ModelSession open(IFile file) {
        Editors.reveal(page(), file);
        return active();
    }

    /** The active editor's session, once it is checked. */
    ModelSession active() {
        ModelSession session = Sessions.of(page().getActiveEditor()).orElseThrow();
        Screen.await("the check", session::isUpToDate);
        return session;
    }

    /** Opens a wizard by its id, as its menu item does, and returns its dialog. */
    WizardDialog wizard(String id) throws CoreException {
        WizardDialog dialog = WizardHandler.dialog(Branding.ID + "." + id, StructuredSelection.EMPTY);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog;
    }
}
