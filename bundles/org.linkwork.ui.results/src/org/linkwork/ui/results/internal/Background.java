package org.linkwork.ui.results.internal;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.io.FileErrors;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.dsl.ide.internal.Interruptible;

/**
 * Runs one piece of work at a time as a cancellable job, and hands its result back on the UI thread. Of the requests
 * that come meanwhile only the last is run, so a stream of them still gives results. Call it on the UI thread.
 */
public final class Background {
    /** Work that has run this long gives way to a newer request. */
    private static final long PATIENCE_NANOS = 300_000_000;

    private final Control owner;
    private final Consumer<String> onFailure;
    private Job running;
    private long started;
    private Runnable waiting;

    /** Nothing is handed back once {@code owner} is disposed. */
    public Background(Control owner, Consumer<String> onFailure) {
        this.owner = owner;
        this.onFailure = onFailure;
        owner.addDisposeListener(event -> cancel());
    }

    /** Shown among the workbench's jobs, in place of slow work that is in hand. */
    public <T> void run(String name, Function<IProgressMonitor, T> work, Consumer<T> done) {
        if (System.nanoTime() - started > PATIENCE_NANOS) {
            cancel();
        }
        queue(() -> start(name, false, work, done));
    }

    /** For the quick work of each frame of an animation: not shown, and it cancels nothing. */
    public <T> void follow(Supplier<T> work, Consumer<T> done) {
        queue(() -> start("Following the model", true, monitor -> work.get(), done));
    }

    public boolean isBusy() {
        return running != null;
    }

    /** Drops what runs and what waits. */
    public void cancel() {
        waiting = null;
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private void queue(Runnable request) {
        if (isBusy()) {
            waiting = request;
        } else {
            request.run();
        }
    }

    private <T> void start(String name, boolean isHidden, Function<IProgressMonitor, T> work, Consumer<T> done) {
        Display display = owner.getDisplay();
        AtomicReference<Runnable> outcome = new AtomicReference<>(() -> onFailure.accept("Cancelled."));
        Job job = Job.create(name, monitor -> {
            try {
                T result = Interruptible.run(monitor::isCanceled, () -> work.apply(monitor));
                outcome.set(() -> done.accept(result));
            } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException failure) {
                String message = explain(failure);
                outcome.set(() -> onFailure.accept(message));
            }
            return Status.OK_STATUS;
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> finish(job, outcome.get()));
            }
        }));
        job.setSystem(isHidden);
        running = job;
        started = System.nanoTime();
        job.schedule();
    }

    private void finish(Job job, Runnable outcome) {
        if (running == job) {
            Runnable next = waiting;
            running = null;
            waiting = null;
            outcome.run();
            if (next != null) {
                queue(next);
            }
        }
    }

    private static String explain(RuntimeException failure) {
        if (failure instanceof ModelFault || failure instanceof UsageException) {
            return failure.getMessage();
        }
        if (failure instanceof UncheckedIOException unwritable) {
            return FileErrors.cause(unwritable.getCause());
        }
        ILog.get().error("A result could not be worked out", failure);
        return "This failed through a fault in Linkwork. The workspace's log has the details.";
    }
}
