package org.linkwork.core.diagnostic;

import java.util.concurrent.CancellationException;

/** Long work is cancelled by interrupting its thread. */
public final class Cancellation {
    private Cancellation() {}

    /** Call in long loops. Throws {@link CancellationException} once the thread is interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
