package org.linkwork.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.linkwork.core.diagnostic.Cancellation;

/** Finds a true extreme: scans each smooth piece, from both sides of each break, and refines peaks by Brent's method. */
final class ExtremeSearch {
    private static final int SCAN_PARTS = 720;
    private static final int LEAST_PARTS = 16;
    private static final int PEAKS_REFINED = 12;
    /** How far from a break its one-sided values are taken, as a fraction of the domain. */
    private static final double BESIDE_BREAK = 1e-12;

    private final Signal signal;
    private final Domain domain;
    private final int sign;
    private final List<Peak> peaks = new ArrayList<>();

    /** A sample no lower than its neighbours, which lie at {@code low} and {@code high}; heights carry the sign. */
    private record Peak(double height, double input, double low, double high, double rise) {
        /** Whether both neighbours are just as high, as in a dwell. */
        boolean isLevel() {
            return rise == 0 && input > low && input < high;
        }

        double promise() {
            return height + rise;
        }
    }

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
        Peak best = peaks.stream().max(Comparator.comparingDouble(Peak::height)).orElseThrow();
        peaks.sort(Comparator.comparingDouble(Peak::promise).reversed());
        for (Peak peak : peaks.subList(0, Math.min(PEAKS_REFINED, peaks.size()))) {
            if (Double.isFinite(best.height()) && peak.low() < peak.high() && !peak.isLevel()) {
                Peak refined = refine(peak);
                best = refined.height() > best.height() ? refined : best;
            }
        }
        return new Extreme(sign * best.height(), best.input());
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
        double[] values = signal.at(inputs);
        for (int i = 0; i < inputs.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(inputs.length - 1, i + 1);
            double height = sign * values[i];
            if (!Double.isNaN(height) && !(sign * values[before] > height) && !(sign * values[after] > height)) {
                double rise = 2 * height - sign * (values[before] + values[after]);
                peaks.add(new Peak(
                        height,
                        inputs[i],
                        inputs[before],
                        inputs[after],
                        Double.isNaN(rise) ? Double.MIN_VALUE : rise));
            }
        }
    }

    /** Searches in a coordinate that runs from 0 to 1 across the peak, so the tolerance is free of the input's size. */
    private Peak refine(Peak peak) {
        double width = peak.high() - peak.low();
        UnivariatePointValuePair found = new BrentOptimizer(1e-14, 1e-10)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(u -> {
                            double height = sign * signal.at(peak.low() + u * width);
                            return Double.isNaN(height) ? -Double.MAX_VALUE : height;
                        }),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0, 1));
        return new Peak(found.getValue(), peak.low() + found.getPoint() * width, peak.low(), peak.high(), 0);
    }
}
