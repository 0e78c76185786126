package org.linkwork.analysis.linkage.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.linkwork.core.internal.search.RoundingNoise;
import org.linkwork.core.internal.search.Searches;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;

/** Finds a true extreme from values on a survey: by parabolas where a peak is smooth, and Brent's method where not. */
public final class PeakSearch {
    private static final int PEAKS_REFINED = 12;
    private static final int PARABOLAS = 3;

    /** The spacing of the points of a refining parabola, as a fraction of the peak's two cells. */
    private static final double CLOSE = 1.0 / 128;

    private final Signal signal;
    private final double[] grid;
    private final double[] values;
    private final int sign;

    /** The best so far; its value carries the sign. */
    private Extreme best = new Extreme(Double.NaN, Double.NaN);

    /** {@code sign} is 1 for the greatest value and -1 for the least. */
    public PeakSearch(Signal signal, double[] grid, double[] values, int sign) {
        this.signal = signal;
        this.grid = grid;
        this.values = values;
        this.sign = sign;
    }

    public Extreme find() {
        List<Integer> peaks = peaks();
        for (int peak : peaks) {
            offer(height(peak), grid[peak]);
        }
        peaks.sort(Comparator.comparingDouble(peak -> -height(peak) - rise(peak)));
        for (int i = 0; i < Math.min(PEAKS_REFINED, peaks.size()) && Double.isFinite(best.value()); i++) {
            int peak = peaks.get(i);
            boolean isFlat = rise(peak) <= 1e-13 * Math.abs(height(peak));
            if (!isFlat && height(peak) + rise(peak) >= best.value()) {
                if (RoundingNoise.isLikely(peaks.size(), grid.length) && isNoise(peak)) {
                    break;
                }
                if (!byParabolas(peak)) {
                    byBrent(peak);
                }
            }
        }
        return new Extreme(sign * best.value(), best.input());
    }

    private List<Integer> peaks() {
        List<Integer> peaks = new ArrayList<>();
        double factor = sign;
        double before = Double.NaN;
        double here = height(0);
        for (int i = 1; i < values.length; i++) {
            double after = factor * values[i];
            if (isPeak(before, here, after)) {
                peaks.add(i - 1);
            }
            before = here;
            here = after;
        }
        if (isPeak(before, here, Double.NaN)) {
            peaks.add(values.length - 1);
        }
        return peaks;
    }

    private static boolean isPeak(double before, double here, double after) {
        return !(before >= here) && !(after > here) && !Double.isNaN(here);
    }

    private double height(int i) {
        return sign * values[i];
    }

    /** A generous bound on how much higher the true peak may be than its sample. */
    private double rise(int peak) {
        int before = peak == 0 ? Math.min(2, grid.length - 1) : peak - 1;
        int after = peak == grid.length - 1 ? Math.max(0, peak - 2) : peak + 1;
        double first = Math.abs(grid[peak] - grid[before]);
        double second = Math.abs(grid[after] - grid[peak]);
        double slope = Math.max(
                Math.abs(height(peak) - height(before)) / first, Math.abs(height(peak) - height(after)) / second);
        return Double.isNaN(slope) ? 0 : slope * Math.max(first, second);
    }

    private boolean isNoise(int peak) {
        return RoundingNoise.isAt(signal::at, grid[peak], grid[peak == 0 ? 1 : peak - 1], rise(peak));
    }

    private void offer(double height, double input) {
        if (height > best.value() || Double.isNaN(best.value())) {
            best = new Extreme(height, input);
        }
    }

    private boolean byParabolas(int peak) {
        if (peak == 0 || peak == grid.length - 1) {
            int next = peak == 0 ? 1 : peak - 1;
            return sign * signal.at(grid[peak] + 1e-5 * (grid[next] - grid[peak])) <= height(peak);
        }
        double low = grid[peak - 1];
        double high = grid[peak + 1];
        double slope = (height(peak) - height(peak - 1)) / (grid[peak] - low);
        double bend = ((height(peak + 1) - height(peak)) / (high - grid[peak]) - slope) / (high - low);
        double centre = (low + grid[peak]) / 2 - slope / (2 * bend);
        double step = CLOSE * (high - low);
        for (int i = 0; i < PARABOLAS && centre - step > low && centre + step < high; i++) {
            double[] near = signal.at(new double[] {centre - step, centre, centre + step});
            double difference = sign * (near[2] - near[0]) / 2;
            double second = sign * (near[0] - 2 * near[1] + near[2]);
            double shift = -difference / second;
            if (!(Math.abs(second / (2 * bend * step * step) - 1) < 0.02)) {
                return false;
            }
            centre += shift * step;
            if (Math.abs(shift) < 1) {
                offer(sign * near[1] + difference * shift / 2, centre);
                return true;
            }
        }
        return false;
    }

    private void byBrent(int peak) {
        double low = grid[Math.max(0, peak - 1)];
        double high = grid[Math.min(grid.length - 1, peak + 1)];
        // A magnitude that falls to zero has a corner there, and its value is only as good as its place.
        double tolerance = Math.abs(height(peak)) < rise(peak) ? 1e-14 : 1e-9;
        double input = Searches.least(at -> -sign * signal.at(at), low, grid[peak], high, tolerance);
        offer(sign * signal.at(input), input);
    }
}
