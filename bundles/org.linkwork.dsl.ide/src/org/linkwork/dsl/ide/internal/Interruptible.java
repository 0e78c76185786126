package org.linkwork.dsl.ide.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Joins hosts, which cancel by a flag, to analyses, which are cancelled by an interrupt. */
public final class Interruptible {
    private static final long POLL_MILLIS = 10;
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(daemons("Linkwork check"));

    private Interruptible() {}

    public static ThreadFactory daemons(String name) {
        return new ThreadFactoryBuilder()
                .setDaemon(true)
                .setNameFormat(name + " %d")
                .build();
    }

    /** Runs the work on another thread and waits; throws a CancellationException as soon as it is cancelled. */
    public static <T> T run(BooleanSupplier isCancelled, Supplier<T> work) {
        Future<T> result = WORKERS.submit(work::get);
        try {
            while (!isCancelled.getAsBoolean()) {
                if (isDoneSoon(result)) {
                    return result.get();
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            Throwables.throwIfUnchecked(failure.getCause());
            throw new IllegalStateException(failure.getCause());
        } finally {
            result.cancel(true);
        }
        throw new CancellationException();
    }

    private static boolean isDoneSoon(Future<?> result) throws InterruptedException, ExecutionException {
        try {
            result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException notYet) {
            return false;
        }
    }
}
