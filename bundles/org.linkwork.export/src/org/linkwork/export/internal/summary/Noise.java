package org.linkwork.export.internal.summary;

import java.util.HashMap;
import java.util.Map;
import org.linkwork.core.quantity.Dimension;
import org.linkwork.core.quantity.Measure;

/** Shows people a 0 for rounding noise: what is tiny beside the largest value of the same dimension. */
final class Noise {
    private static final double RATIO = 1e-12;

    /** In SI. A stand-in such as a rigid shaft's 1e30 must not make noise of the real values beside it. */
    private static final double LOUDEST = 1e-7;

    private final Map<Dimension, Double> largest = new HashMap<>();

    void see(double value, Measure measure) {
        if (Double.isFinite(value)) {
            largest.merge(measure.dimension(), Math.abs(value), Math::max);
        }
    }

    double without(double value, Measure measure) {
        return Math.abs(value) < Math.min(LOUDEST, RATIO * largest.getOrDefault(measure.dimension(), 0.0)) ? 0 : value;
    }
}
