package org.linkwork.core.internal.search;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Tells what rounding leaves of a constant, whose peaks are not worth refining, from a signal that really swings. The
 * former has peaks everywhere, and is as rough close up as it is from sample to sample.
 */
public final class RoundingNoise {
    /** Noise has a peak in every three samples, or somewhat fewer when it takes only a few values. */
    private static final int PEAK_SPACING = 8;

    /** A fraction of the way to the next sample, over which a real signal hardly changes. */
    private static final double CLOSE_UP = 1e-7;

    private static final int PROBES = 6;

    private RoundingNoise() {}

    public static boolean isLikely(int peaks, int samples) {
        return peaks > Math.max(PEAK_SPACING, samples / PEAK_SPACING);
    }

    /** Whether the signal, just beside a peak, both rises and falls by a good part of the peak's own rise. */
    public static boolean isAt(DoubleUnaryOperator signal, double peak, double neighbour, double rise) {
        double[] near = IntStream.rangeClosed(0, PROBES)
                .mapToDouble(i -> signal.applyAsDouble(peak + i * CLOSE_UP * (neighbour - peak)))
                .toArray();
        return IntStream.range(0, PROBES).anyMatch(i -> near[i + 1] - near[i] > rise / 100)
                && IntStream.range(0, PROBES).anyMatch(i -> near[i] - near[i + 1] > rise / 100);
    }
}
