package org.linkwork.ui.text.internal.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.dsl.ide.internal.Outcome;

/** Runs the latest request of one session off the UI thread, and hands the result back on it. */
final class CheckJob extends Job {
    record Result(Request request, Outcome outcome, Reading reading) {}

    private final AtomicReference<Request> waiting = new AtomicReference<>();
    private final Display display;
    private final Consumer<Result> receiver;

    CheckJob(Display display, Consumer<Result> receiver) {
        super("Checking the model");
        this.display = display;
        this.receiver = receiver;
        setPriority(SHORT);
    }

    /** Drops the work in hand. */
    void restart(Request request, long delayMillis) {
        cancel();
        waiting.set(request);
        schedule(delayMillis);
    }

    /** Lets the work in hand finish, so that a stream of requests still gives results. */
    void follow(Request request) {
        waiting.set(request);
        schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Request request = waiting.get();
        if (request == null) {
            return Status.OK_STATUS;
        }
        try {
            Result result = Interruptible.run(monitor::isCanceled, () -> check(request));
            waiting.compareAndSet(request, null);
            if (!display.isDisposed()) {
                display.asyncExec(() -> receiver.accept(result));
            }
            return Status.OK_STATUS;
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        }
    }

    /** The reading is null for a preview, whose text is not on screen. */
    private static Result check(Request request) {
        Reading reading = request.isPreview() ? null : Reading.of(request.snapshot());
        return new Result(request, request.snapshot().outcome(request.model(), request.overrides()), reading);
    }
}
