package org.linkwork.core.report;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.linkwork.core.internal.search.Searches;

/** One of a row of evenly spaced heights that is no lower than its neighbours. */
record SampledPeak(double[] inputs, double[] heights, int index) {
    /** Samples that the polynomial goes through. */
    private static final int FITTED = 7;

    /** Fifth differences below this share of the rise put the polynomial's top within about 1e-6 steps of the true one. */
    private static final double SMOOTH = 1e-3;

    private static final int ROUNDING_ULPS = 256;

    double height() {
        return heights[index];
    }

    double input() {
        return inputs[index];
    }

    double low() {
        return inputs[before()];
    }

    double high() {
        return inputs[after()];
    }

    /** How far it stands above its two neighbours together. */
    double rise() {
        double rise = 2 * height() - heights[before()] - heights[after()];
        return Double.isNaN(rise) ? 0 : rise;
    }

    /** Whether both neighbours are just as high, as in a dwell. */
    boolean isLevel() {
        return before() < index && index < after() && heights[before()] == height() && heights[after()] == height();
    }

    /** More than a rounded or pointed top between the neighbours can reach. */
    double promise() {
        return height() + rise();
    }

    /** Whether the samples around follow a smooth curve so closely that nothing can hide between them. */
    boolean isResolved() {
        if (heights.length < FITTED) {
            return false;
        }
        double[] differences = Arrays.copyOfRange(heights, first(), first() + FITTED);
        for (int order = 1; order <= 5; order++) {
            for (int i = 0; i < FITTED - order; i++) {
                differences[i] = differences[i + 1] - differences[i];
            }
        }
        return Double.isFinite(rise())
                && Math.max(Math.abs(differences[0]), Math.abs(differences[1])) <= SMOOTH * rise() + rounding();
    }

    /** Where the polynomial through the samples around a resolved peak has its top; empty if that is the sample. */
    OptionalDouble top() {
        if (rise() <= rounding()) {
            return OptionalDouble.empty();
        }
        double[] steps = new double[FITTED];
        double[] drops = new double[FITTED];
        Arrays.setAll(steps, i -> first() + i - index);
        Arrays.setAll(drops, i -> (heights[first() + i] - height()) / rise());
        PolynomialFunction slope = new PolynomialFunction(
                        new PolynomialFunctionLagrangeForm(steps, drops).getCoefficients())
                .polynomialDerivative();
        int left = before() - index;
        int right = after() - index;
        if (!(slope.value(left) > 0 && slope.value(right) < 0)) {
            return OptionalDouble.empty();
        }
        double offset = Searches.root(slope::value, left, right);
        return OptionalDouble.of(low() + (high() - low()) * (offset - left) / (right - left));
    }

    private double rounding() {
        return ROUNDING_ULPS * Math.ulp(height());
    }

    private int first() {
        return Math.max(0, Math.min(heights.length - FITTED, index - FITTED / 2));
    }

    private int before() {
        return Math.max(0, index - 1);
    }

    private int after() {
        return Math.min(heights.length - 1, index + 1);
    }
}
