package org.linkwork.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.internal.search.RoundingNoise;

/**
 * Finds a true extreme. It scans each smooth piece, from both sides of each break. A peak that the samples resolve is
 * located by interpolation, at the cost of one more value; any other by Brent's method. Heights carry the sign.
 */
final class ExtremeSearch {
    private static final int SCAN_PARTS = 720;
    private static final int LEAST_PARTS = 16;
    private static final int PEAKS_REFINED = 12;

    /** How far from a break its one-sided values are taken, as a fraction of the domain. */
    private static final double BESIDE_BREAK = 1e-12;

    private final Signal signal;
    private final Domain domain;
    private final int sign;
    private final List<SampledPeak> peaks = new ArrayList<>();
    private int samples;

    /** {@code sign} is 1 for the greatest value and -1 for the least. */
    ExtremeSearch(Signal signal, Domain domain, int sign) {
        this.signal = signal;
        this.domain = domain;
        this.sign = sign;
    }

    Extreme find() {
        Pieces.of(domain, SCAN_PARTS, LEAST_PARTS).forEach(this::scan);
        if (peaks.isEmpty()) {
            return new Extreme(Double.NaN, Double.NaN);
        }
        SampledPeak highest = Collections.max(peaks, Comparator.comparingDouble(SampledPeak::height));
        Extreme best = new Extreme(highest.height(), highest.input());
        for (SampledPeak peak : mostPromising()) {
            if (Double.isFinite(best.value()) && peak.low() < peak.high() && !peak.isLevel()) {
                Extreme refined = refine(peak, best);
                best = refined.value() > best.value() ? refined : best;
            }
        }
        return new Extreme(sign * best.value(), best.input());
    }

    private List<SampledPeak> mostPromising() {
        return peaks.stream()
                .sorted(Comparator.comparingDouble(SampledPeak::promise).reversed())
                .limit(PEAKS_REFINED)
                .toList();
    }

    private void scan(Pieces.Piece piece) {
        Cancellation.check();
        int last = piece.parts();
        double[] inputs = new double[last + 1];
        Arrays.setAll(inputs, piece::at);
        double beside = Math.min(BESIDE_BREAK * (domain.high() - domain.low()), (inputs[1] - inputs[0]) / 2);
        for (int end : new int[] {0, last}) {
            if (inputs[end] > domain.low() && inputs[end] < domain.high()) {
                peaks(new double[] {inputs[end]});
                inputs[end] += end == 0 ? beside : -beside;
            }
        }
        peaks(inputs);
    }

    private void peaks(double[] inputs) {
        double[] heights = signal.at(inputs).clone();
        Arrays.setAll(heights, i -> sign * heights[i]);
        samples += inputs.length;
        for (int i = 0; i < inputs.length; i++) {
            double before = heights[Math.max(0, i - 1)];
            double after = heights[Math.min(inputs.length - 1, i + 1)];
            if (!Double.isNaN(heights[i]) && !(before > heights[i]) && !(after > heights[i])) {
                peaks.add(new SampledPeak(inputs, heights, i));
            }
        }
    }

    /** The top of a peak, or {@code best} when there is nothing to gain. */
    private Extreme refine(SampledPeak peak, Extreme best) {
        if (!peak.isResolved()) {
            return isNoise(peak) ? best : search(peak);
        }
        OptionalDouble top = peak.promise() > best.value() ? peak.top() : OptionalDouble.empty();
        return top.isPresent() ? new Extreme(height(top.getAsDouble()), top.getAsDouble()) : best;
    }

    private boolean isNoise(SampledPeak peak) {
        double neighbour = peak.input() < peak.high() ? peak.high() : peak.low();
        return RoundingNoise.isLikely(peaks.size(), samples)
                && RoundingNoise.isAt(this::height, peak.input(), neighbour, peak.rise());
    }

    /** Searches in a coordinate that runs from 0 to 1 across the peak, so the tolerance is free of the input's size. */
    private Extreme search(SampledPeak peak) {
        double width = peak.high() - peak.low();
        UnivariatePointValuePair found = new BrentOptimizer(1e-14, 1e-10)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(u -> height(peak.low() + u * width)),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0, 1));
        return new Extreme(found.getValue(), peak.low() + found.getPoint() * width);
    }

    private double height(double input) {
        double height = sign * signal.at(input);
        return Double.isNaN(height) ? -Double.MAX_VALUE : height;
    }
}
