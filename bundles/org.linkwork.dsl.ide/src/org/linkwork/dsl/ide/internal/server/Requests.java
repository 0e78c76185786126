package org.linkwork.dsl.ide.internal.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequest;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.service.OperationCanceledManager;

/** Xtext's request queue, which can also wait until all that was asked is answered. */
@Singleton
final class Requests extends RequestManager {
    private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();

    @Inject
    Requests(ExecutorService threads, OperationCanceledManager cancellation) {
        super(threads, cancellation);
    }

    void finish(long millis) {
        CompletableFuture.allOf(unanswered.toArray(CompletableFuture<?>[]::new))
                .exceptionally(failure -> null)
                .completeOnTimeout(null, millis, TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    protected <V> CompletableFuture<V> submit(AbstractRequest<V> request) {
        // Dependants run last in, first out, so this one runs after the answer is written.
        CompletableFuture<?> answered = request.get().handle((answer, failure) -> null);
        unanswered.add(answered);
        answered.thenRun(() -> unanswered.remove(answered));
        return super.submit(request);
    }
}
