package org.linkwork.dsl.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.linkwork.dsl.internal.source.Fault;
import org.linkwork.dsl.internal.source.Problem;

/**
 * A compiled value. One that depends on no varied parameter is fixed: it is worked out once, when it is made. The
 * others are worked out again for each variant.
 */
final class Term<T> {
    private final Supplier<T> source;
    private final boolean fixed;

    private Term(Supplier<T> source, boolean fixed) {
        this.source = source;
        this.fixed = fixed;
    }

    static <T> Term<T> fixed(T value) {
        return new Term<>(() -> value, true);
    }

    static <T> Term<T> failed(Fault fault) {
        return new Term<>(
                () -> {
                    throw fault;
                },
                true);
    }

    static <T> Term<T> varied(Supplier<T> source) {
        return new Term<>(source, false);
    }

    /** Some work on other terms, which must all be among the inputs. */
    static <T> Term<T> of(List<? extends Term<?>> inputs, Supplier<T> work) {
        return inputs.stream().allMatch(Term::isFixed) ? settled(work) : varied(work);
    }

    static <T> Term<List<T>> all(List<Term<T>> terms) {
        return of(terms, () -> {
            List<T> values = new ArrayList<>(terms.size());
            for (Term<T> term : terms) {
                values.add(term.get());
            }
            return Collections.unmodifiableList(values);
        });
    }

    private static <T> Term<T> settled(Supplier<T> work) {
        try {
            return fixed(work.get());
        } catch (Fault fault) {
            return failed(fault);
        }
    }

    /** The value for the current variant; a {@link Fault} when it has none. */
    T get() {
        return source.get();
    }

    boolean isFixed() {
        return fixed;
    }

    <R> Term<R> map(Function<T, R> work) {
        return of(List.of(this), () -> work.apply(get()));
    }

    /** The same term, with these notes on any fault. */
    Term<T> noting(List<Problem.Note> notes) {
        return of(List.of(this), () -> {
            try {
                return get();
            } catch (Fault fault) {
                throw fault.withNotes(notes);
            }
        });
    }

    /** The same term, worked out at most once for each variant. */
    Term<T> shared(Evaluation evaluation) {
        return fixed
                ? this
                : varied(new Supplier<T>() {
                    private long variant = -1;
                    private Term<T> latest;

                    @Override
                    public T get() {
                        if (variant != evaluation.variant()) {
                            latest = settled(source);
                            variant = evaluation.variant();
                        }
                        return latest.get();
                    }
                });
    }
}
