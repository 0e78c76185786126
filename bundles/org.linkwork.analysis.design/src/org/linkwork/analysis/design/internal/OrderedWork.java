package org.linkwork.analysis.design.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.linkwork.core.diagnostic.Cancellation;

/** Works numbered items out on all cores and delivers them in order. Only a few batches wait at any time. */
public final class OrderedWork<T> {
    /** A batch should take about this long: enough to hide the cost of handing it over, and still feel live. */
    private static final long BATCH_NANOS = 20_000_000;

    private static final int LARGEST_BATCH = 1024;
    private static final int BATCHES_PER_THREAD = 3;

    private final long count;
    private final LongFunction<T> work;

    private record Batch<T>(List<T> items, long nanos) {}

    public OrderedWork(long count, LongFunction<T> work) {
        this.count = count;
        this.work = work;
    }

    public void run(Consumer<T> receiver) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads, OrderedWork::worker);
        try {
            Deque<Future<Batch<T>>> pending = new ArrayDeque<>();
            long next = 0;
            int size = 1;
            while (next < count || !pending.isEmpty()) {
                while (next < count && pending.size() < threads * BATCHES_PER_THREAD) {
                    long first = next;
                    long end = Math.min(count, first + size);
                    pending.add(pool.submit(() -> batch(first, end)));
                    next = end;
                }
                Batch<T> done = await(pending.remove());
                done.items().forEach(receiver);
                long fitting = BATCH_NANOS * done.items().size() / Math.max(1, done.nanos());
                size = (int) Math.max(1, Math.min(fitting, Math.min(2L * size, LARGEST_BATCH)));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private Batch<T> batch(long first, long end) {
        long start = System.nanoTime();
        List<T> items = new ArrayList<>((int) (end - first));
        for (long index = first; index < end; index++) {
            items.add(work.apply(index));
        }
        return new Batch<>(items, System.nanoTime() - start);
    }

    private Batch<T> await(Future<Batch<T>> batch) {
        Cancellation.check();
        try {
            return batch.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        }
    }

    private static Thread worker(Runnable task) {
        Thread thread = new Thread(task, "sweep");
        thread.setDaemon(true);
        return thread;
    }
}
