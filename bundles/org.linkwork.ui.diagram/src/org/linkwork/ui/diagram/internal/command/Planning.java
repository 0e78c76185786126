package org.linkwork.ui.diagram.internal.command;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.diagram.Addition;
import org.linkwork.dsl.ide.internal.diagram.DiagramEdit;
import org.linkwork.dsl.ide.internal.diagram.ModelText;
import org.linkwork.dsl.ide.internal.diagram.Pick;
import org.linkwork.dsl.ide.internal.diagram.Piece;

/** Works out and checks an edit off the UI thread. A slow model gets a progress dialog, with Cancel. */
public final class Planning extends Job {
    /** Until this time is up, clicks wait their turn; after it they are lost to the progress dialog. */
    private static final long QUIET_MILLIS = 3000;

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

    /** Loads the code for drawing in a file that has no model, so that the first click need not wait for it. */
    public static void rehearse(ModelText blank) {
        List<Pick> ends = List.of(new Pick(Vec2.ZERO, Site.MODEL), new Pick(new Vec2(1, 0), Site.MODEL));
        Planning job = new Planning(new Addition(Piece.LINK, ends, OptionalDouble.empty(), 1e-3), blank);
        job.setSystem(true);
        job.schedule();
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
