package org.linkwork.analysis.governor.internal;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The positions a governor moves between.
 *
 * @param working the position whose results are shown first
 * @param hasStops false when the model gives a working point alone, and the ends are only those of the plots
 */
record Travel(double low, double high, double working, boolean hasStops) {
    private static final int SAMPLES = 200;

    /** Evenly spaced positions, both ends included. */
    double[] samples() {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> i == SAMPLES ? high : low + (high - low) * i / SAMPLES)
                .toArray();
    }

    static Travel between(double low, double high) {
        return new Travel(low, high, low, true);
    }

    Travel workingAt(double position) {
        return new Travel(low, high, position, hasStops);
    }

    /** The first position at which a function rises through a target or, failing that, falls through it. */
    OptionalDouble find(DoubleUnaryOperator function, double target) {
        OptionalDouble rising = rise(function, target);
        return rising.isPresent() ? rising : rise(position -> -function.applyAsDouble(position), -target);
    }

    /** The first position at which a function rises through a target, by a scan and then Brent's method. */
    OptionalDouble rise(DoubleUnaryOperator function, double target) {
        double[] positions = samples();
        double noise = 1e-12 * Math.abs(target);
        for (int i = 1; i < positions.length; i++) {
            double before = function.applyAsDouble(positions[i - 1]) - target;
            double after = function.applyAsDouble(positions[i]) - target;
            if (before <= noise && after >= -noise) {
                return OptionalDouble.of(
                        before >= 0 || after <= 0
                                ? positions[before >= 0 ? i - 1 : i]
                                : new BrentSolver(1e-14, 1e-15 * high, 0)
                                        .solve(
                                                500,
                                                x -> function.applyAsDouble(x) - target,
                                                positions[i - 1],
                                                positions[i]));
            }
        }
        return OptionalDouble.empty();
    }
}
