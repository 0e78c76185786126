package org.linkwork.core.internal.search;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Brent's root finder and minimiser, run in a coordinate from 0 to 1 so that they are free of the input's size. */
public final class Searches {
    private Searches() {}

    /** A zero between two inputs at which the function has opposite signs, or else the end nearer to zero. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        double first = function.applyAsDouble(from);
        double last = function.applyAsDouble(to);
        if (!(Math.signum(first) * Math.signum(last) < 0)) {
            return Math.abs(first) <= Math.abs(last) ? from : to;
        }
        double fraction = new BrentSolver(1e-16, 1e-15, 0)
                .solve(Integer.MAX_VALUE, u -> function.applyAsDouble(from + u * (to - from)), 0, 1);
        return from + fraction * (to - from);
    }

    /** Where the function is least, searching from {@code start}; {@code tolerance} is a fraction of the interval. */
    public static double least(DoubleUnaryOperator function, double low, double start, double high, double tolerance) {
        double width = high - low;
        double fraction = new BrentOptimizer(1e-15, tolerance)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(u -> {
                            double value = function.applyAsDouble(low + u * width);
                            return Double.isNaN(value) ? Double.MAX_VALUE : value;
                        }),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, 1, (start - low) / width))
                .getPoint();
        return low + fraction * width;
    }

    /** The index of the last of these rising values that is at most {@code value}, kept within 0 .. length - 2. */
    public static int cell(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
    }
}
