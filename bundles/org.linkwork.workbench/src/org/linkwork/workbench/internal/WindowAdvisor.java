package org.linkwork.workbench.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.linkwork.ui.results.internal.ActiveEditor;

/** The window's size, trim and title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String NAME = "Linkwork";
    private static final List<String> UNUSED_ACTION_SETS = List.of(
            "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
            "org.eclipse.ui.edit.text.actionSet.navigation",
            "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo");

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(screen.width * 9 / 10, screen.height * 9 / 10));
        configurer.setTitle(NAME);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowProgressIndicator(true);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop(configurer.getWindow()));
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        UNUSED_ACTION_SETS.forEach(page::hideActionSet);
        page.getWorkbenchWindow().addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveChanged(IWorkbenchPage changed, IPerspectiveDescriptor perspective, String change) {
                if (change.equals(IWorkbenchPage.CHANGE_RESET_COMPLETE)) {
                    UNUSED_ACTION_SETS.forEach(changed::hideActionSet);
                }
            }
        });
        page.addPartListener(new ActiveEditor(page, this::showTitle));
        showTitle(Optional.ofNullable(page.getActiveEditor()));
    }

    private void showTitle(Optional<IEditorPart> editor) {
        getWindowConfigurer()
                .setTitle(editor.map(part -> part.getTitle() + " - " + NAME).orElse(NAME));
    }
}
