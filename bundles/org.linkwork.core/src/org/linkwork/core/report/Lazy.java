package org.linkwork.core.report;

import java.util.function.Supplier;

/** A value computed at most once, when first asked for. Safe across threads; a failed attempt is not remembered. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private T value;

    private Lazy(Supplier<T> source) {
        this.source = source;
    }

    public static <T> Lazy<T> of(Supplier<T> source) {
        return new Lazy<>(source);
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
