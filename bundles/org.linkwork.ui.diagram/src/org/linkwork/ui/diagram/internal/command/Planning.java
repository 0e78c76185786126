package org.linkwork.ui.diagram.internal.command;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.diagram.DiagramEdit;
import org.linkwork.dsl.ide.internal.diagram.ModelText;

/** Works out and checks an edit off the UI thread. A slow model gets a progress dialog, with Cancel. */
final class Planning extends Job {
    /** Most edits are ready well within this time, and then the user sees nothing of the job. */
    private static final long QUIET_MILLIS = 1000;

    private final DiagramEdit edit;
    private final ModelText model;
    private volatile List<ReplaceRegion> edits = List.of();
    private volatile Refusal refusal;

    private Planning(DiagramEdit edit, ModelText model) {
        super("Checking the change");
        this.edit = edit;
        this.model = model;
        setPriority(INTERACTIVE);
    }

    static List<ReplaceRegion> edits(DiagramEdit edit, ModelText model) throws Refusal {
        Planning job = new Planning(edit, model);
        job.schedule();
        try {
            if (!job.join(QUIET_MILLIS, null)) {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                    monitor.beginTask(job.getName(), IProgressMonitor.UNKNOWN);
                    job.join(0, monitor);
                });
            }
        } catch (InterruptedException | InvocationTargetException | OperationCanceledException cancelled) {
            job.cancel();
            throw new Refusal("Not changed: the check was cancelled.");
        }
        if (job.refusal != null) {
            throw job.refusal;
        }
        return job.edits;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            return Interruptible.run(monitor::isCanceled, this::plan);
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        }
    }

    private IStatus plan() {
        try {
            edits = edit.checked(model);
        } catch (Refusal refused) {
            refusal = refused;
        }
        return Status.OK_STATUS;
    }
}
