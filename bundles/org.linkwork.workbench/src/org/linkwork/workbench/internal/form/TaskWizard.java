package org.linkwork.workbench.internal.form;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.ide.ResourceUtil;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.io.FileErrors;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.dsl.ide.internal.Interruptible;

/** A wizard whose work runs off the UI thread, and which stays open with the reason when that fails. */
public abstract class TaskWizard extends Wizard implements IWorkbenchWizard {
    private IWorkbenchPage page;
    private Optional<IResource> resource = Optional.empty();

    /** Work on files. */
    @FunctionalInterface
    protected interface Task {
        void run() throws IOException, CoreException;
    }

    protected TaskWizard(String title) {
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        page = (active != null ? active : workbench.getWorkbenchWindows()[0]).getActivePage();
        resource = Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .or(() -> Optional.ofNullable(page.getActiveEditor())
                        .map(editor -> ResourceUtil.getResource(editor.getEditorInput())))
                .filter(found -> found.isAccessible() && found.getProject() != null);
    }

    protected final IWorkbenchPage workbenchPage() {
        return page;
    }

    /** What is selected, or else being edited. */
    protected final Optional<IResource> resource() {
        return resource;
    }

    /** Whether the task ran to its end. Cancelling interrupts it. */
    protected final boolean perform(String name, Task task) {
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask(name, IProgressMonitor.UNKNOWN);
                Optional<String> failure = Interruptible.run(monitor::isCanceled, () -> attempt(task));
                if (failure.isPresent()) {
                    throw new InvocationTargetException(null, failure.get());
                }
            });
            return true;
        } catch (InvocationTargetException failure) {
            explain(failure);
        } catch (InterruptedException cancelled) {
            refuse("Cancelled.");
        }
        return false;
    }

    protected final void refuse(String reason) {
        ((WizardPage) getContainer().getCurrentPage()).setErrorMessage(reason);
    }

    private void explain(InvocationTargetException failure) {
        if (failure.getCause() == null) {
            refuse(failure.getMessage());
        } else if (failure.getCause() instanceof CancellationException) {
            refuse("Cancelled.");
        } else {
            ILog.get().error(getWindowTitle() + " failed", failure.getCause());
            refuse("This failed through a fault in Linkwork. The workspace's log has the details.");
        }
    }

    private static Optional<String> attempt(Task task) {
        try {
            task.run();
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(FileErrors.cause(failure));
        } catch (CoreException | ModelFault | UsageException failure) {
            return Optional.of(failure.getMessage());
        }
    }
}
