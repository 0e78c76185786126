package org.linkwork.workbench.internal.explorer;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonMenuConstants;
import org.eclipse.ui.navigator.ICommonViewerWorkbenchSite;
import org.linkwork.core.io.FileErrors;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.packages.Project;
import org.linkwork.ui.text.internal.menu.Actions;
import org.linkwork.workbench.internal.Editors;
import org.linkwork.workbench.internal.share.AddPackageWizard;

/** Opens a package's file, and adds, removes and restores packages. */
public final class PackageActions extends CommonActionProvider {
    /** A change to a project's packages. */
    @FunctionalInterface
    private interface Step {
        void applyTo(Project project) throws IOException;
    }

    @Override
    public void fillActionBars(IActionBars bars) {
        open().ifPresent(action -> bars.setGlobalActionHandler(ICommonActionConstants.OPEN, action));
    }

    @Override
    public void fillContextMenu(IMenuManager menu) {
        PackageNode node = selected();
        open().ifPresent(action -> menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, action));
        String group = ICommonMenuConstants.GROUP_EDIT;
        menu.appendToGroup(group, Actions.of("&Add Package...", () -> add(node.project())));
        if (node instanceof PackageNode.Used used && !used.name().equals(PackageNode.STANDARD)) {
            menu.appendToGroup(
                    group, action("Re&move Package", node.project(), project -> project.remove(used.name())));
        }
        menu.appendToGroup(group, action("&Restore Packages", node.project(), Project::restore));
    }

    private PackageNode selected() {
        return (PackageNode) ((IStructuredSelection) getContext().getSelection()).getFirstElement();
    }

    private IWorkbenchPage page() {
        return ((ICommonViewerWorkbenchSite) getActionSite().getViewSite()).getPage();
    }

    private Optional<IAction> open() {
        return selected() instanceof PackageNode.Entry entry && Files.isRegularFile(entry.path())
                ? Optional.of(Actions.of("&Open", () -> Editors.open(page(), entry.path())))
                : Optional.empty();
    }

    private void add(IProject project) {
        AddPackageWizard wizard = new AddPackageWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
        new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
    }

    private static IAction action(String text, IProject project, Step step) {
        String name = LegacyActionTools.removeMnemonics(text);
        ICoreRunnable work = monitor -> {
            try {
                Interruptible.run(monitor::isCanceled, () -> attempt(step, project))
                        .ifPresent(cause ->
                                Display.getDefault().asyncExec(() -> MessageDialog.openError(null, name, cause)));
            } catch (CancellationException cancelled) {
                throw new OperationCanceledException();
            }
            project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
        };
        return Actions.of(text, () -> Job.create(name, work).schedule());
    }

    private static Optional<String> attempt(Step step, IProject project) {
        try {
            step.applyTo(Project.open(project.getLocation().toPath()));
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(FileErrors.cause(failure));
        }
    }
}
