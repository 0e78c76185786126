package org.linkwork.ui.text.internal.assist;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.ui.text.internal.Plugin;

/** Waits on the UI thread for work that may run analyses. If it takes long, a dialog offers to cancel it. */
public final class Waiting {
    private Waiting() {}

    /** Empty when the user has cancelled. */
    public static <T> Optional<T> on(String task, Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                try {
                    result.set(Interruptible.run(monitor::isCanceled, work));
                } catch (CancellationException cancelled) {
                    throw new InterruptedException();
                }
            });
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        } catch (InvocationTargetException defect) {
            Plugin.log(task + " has failed", defect.getCause());
        }
        return Optional.ofNullable(result.get());
    }
}
