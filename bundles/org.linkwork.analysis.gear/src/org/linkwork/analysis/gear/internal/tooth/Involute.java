package org.linkwork.analysis.gear.internal.tooth;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The involute function, inv a = tan a - a. */
public final class Involute {
    private static final double STEEPEST = 1.57;

    private Involute() {}

    public static double of(double pressureAngle) {
        return Math.tan(pressureAngle) - pressureAngle;
    }

    /** The pressure angle with this involute, which must be positive. */
    public static double inverse(double involute) {
        return root(angle -> of(angle) - involute, 0, STEEPEST);
    }

    /** The root of a function that is negative at {@code low} and positive at {@code high}; else the nearer end. */
    static double root(UnivariateFunction function, double low, double high) {
        if (function.value(low) >= 0) {
            return low;
        }
        return function.value(high) <= 0 ? high : new BrentSolver(1e-15, 1e-15, 0).solve(1000, function, low, high);
    }
}
