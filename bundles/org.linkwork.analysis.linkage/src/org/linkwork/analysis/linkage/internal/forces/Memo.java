package org.linkwork.analysis.linkage.internal.forces;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.linkwork.core.diagnostic.Cancellation;

/** Remembers values by input, since every series of a motion asks for the same ones. Safe across threads. */
public final class Memo<T> {
    /** About how many numbers are kept. */
    private static final int ROOM = 8_000_000;

    private static final int MOST = 60_000;

    private final Map<Double, T> values = new ConcurrentHashMap<>();
    private final int most;

    /** {@code width} is how many numbers a value holds. */
    public Memo(int width) {
        most = Math.min(MOST, ROOM / width);
    }

    public T get(double input, Supplier<T> compute) {
        T value = values.get(input);
        if (value == null) {
            Cancellation.check();
            value = compute.get();
            if (values.size() >= most) {
                values.clear();
            }
            values.put(input, value);
        }
        return value;
    }
}
