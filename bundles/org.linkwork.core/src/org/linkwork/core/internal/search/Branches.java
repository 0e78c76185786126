package org.linkwork.core.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.diagnostic.ModelFault;

/**
 * Finds where a formula jumps or has a corner, however briefly. Each comparison and each rounding in it says which way
 * it went, and between two inputs at which they all went the same way the formula is taken to be smooth.
 */
public final class Branches {
    private static final ThreadLocal<Trail> TRAIL = ThreadLocal.withInitial(Trail::new);
    private static final int SCAN_PARTS = 720;

    /** Enough to part neighbouring doubles. */
    private static final int HALVINGS = 64;

    /** Of more switches than this none is kept: the formula is then as rough as noise, and can only be sampled. */
    private static final int MOST = 2000;

    /** Switches closer together than this share of the span are one, as those to and from an exact zero are. */
    private static final double SAME = 1e-13;

    private final DoubleUnaryOperator formula;
    private final List<Double> found = new ArrayList<>();

    /** A hash of the ways taken. */
    private static final class Trail {
        private long hash;
    }

    private Branches(DoubleUnaryOperator formula) {
        this.formula = formula;
    }

    /** Called by an operation that is smooth only while {@code way} stays the same. */
    public static void took(long way) {
        Trail trail = TRAIL.get();
        trail.hash = (trail.hash + way + 1) * 0x9E3779B97F4A7C15L + 1;
    }

    /** The first input after each switch between two ends, rising. */
    public static List<Double> switches(DoubleUnaryOperator formula, double low, double high) {
        Branches search = new Branches(formula);
        double from = low;
        long before = search.ways(low);
        for (int i = 1; i <= SCAN_PARTS && before != 0; i++) {
            Cancellation.check();
            double to = low + (high - low) * i / SCAN_PARTS;
            long after = search.ways(to);
            search.part(from, before, to, after, HALVINGS);
            from = to;
            before = after;
        }
        return search.found.size() > MOST ? List.of() : search.apart(low, high);
    }

    private void part(double low, long below, double high, long above, int halvings) {
        double middle = (low + high) / 2;
        if (below == above || found.size() > MOST) {
            return;
        }
        if (halvings == 0 || middle == low || middle == high) {
            found.add(high);
            return;
        }
        long between = ways(middle);
        part(low, below, middle, between, halvings - 1);
        part(middle, between, high, above, halvings - 1);
    }

    private List<Double> apart(double low, double high) {
        double gap = SAME * (high - low);
        return IntStream.range(0, found.size())
                .filter(i -> (i + 1 < found.size() ? found.get(i + 1) : high) - found.get(i) > gap)
                .mapToObj(found::get)
                .filter(input -> input - low > gap)
                .toList();
    }

    /** 0 for a formula that never chooses. Whether it has a value here is for those who need one to say. */
    private long ways(double input) {
        Trail trail = TRAIL.get();
        long outer = trail.hash;
        trail.hash = 0;
        try {
            formula.applyAsDouble(input);
            return trail.hash;
        } catch (ModelFault noValue) {
            return -1;
        } finally {
            trail.hash = outer;
        }
    }
}
