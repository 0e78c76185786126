package org.linkwork.dsl.internal.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.dsl.internal.Limits;

/** Collects problems. One that comes up again, as through each use of a model, is kept once. */
public final class Problems {
    private static final int MOST_NOTES = 4;

    private record Key(Code code, Span span, String message) {}

    private final Map<Key, Problem> found = new LinkedHashMap<>();
    private int errors;

    public void add(Problem problem) {
        Key key = new Key(problem.code(), problem.span(), problem.message());
        errors += problem.isError() && !found.containsKey(key) ? 1 : 0;
        found.merge(
                key,
                problem,
                (first, again) -> first.notes().size() < MOST_NOTES ? first.withNotes(again.notes()) : first);
    }

    public void add(Fault fault) {
        fault.problem().ifPresent(this::add);
    }

    /** The result of some work, or empty when it ends in a fault, which is then added. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Fault fault) {
            add(fault);
            return Optional.empty();
        }
    }

    /** Whether there are more errors than will be shown, so that looking for others is wasted. */
    public boolean isFull() {
        return errors > Limits.FINDINGS;
    }

    public List<Problem> all() {
        return List.copyOf(found.values());
    }
}
