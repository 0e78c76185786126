package org.linkwork.analysis.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.value.Curve;
import org.linkwork.core.value.Law;
import org.linkwork.core.value.Range;
import org.linkwork.core.value.Value;

/** Fits laws of a shaft's angle to a cycle, so that they repeat. */
public final class Cycles {
    public static final Code WRONG_CYCLE =
            Code.error("wrong-cycle", "A table, series or formula does not fit the length of the machine's cycle.");

    /** Angles typed to a few figures agree to this fraction. */
    private static final double SLACK = 1e-5;

    private Cycles() {}

    /** How many times {@code part} goes into {@code whole}, or 0 when that is no whole number. */
    public static long repeats(double part, double whole) {
        double count = whole / part;
        return Math.abs(count - Math.rint(count)) <= SLACK * count ? Math.round(count) : 0;
    }

    /** The law over an angle; another model's series must itself repeat. */
    public static Curve curve(Law law) {
        Curve curve = law.over(Measure.ANGLE);
        if (law.source() instanceof Value.Varying varying
                && !varying.series().domain().isPeriodic()) {
            throw WRONG_CYCLE
                    .at(law.site(), "the series does not repeat: its input does not turn fully")
                    .fault();
        }
        return curve;
    }

    /** The angle from a table's first row to its last; 0 for a constant or a formula. */
    public static double length(Curve curve) {
        return curve.span().map(span -> span.high() - span.low()).orElse(0.0);
    }

    /** Whether a table covers the cycle, or stops one reading short of it as a measured one does. */
    public static boolean fills(Curve curve, double cycle) {
        List<Double> rows = curve.breaks();
        double last = rows.size() < 3 ? 0 : rows.get(rows.size() - 1) - rows.get(rows.size() - 2);
        double missing = cycle - length(curve);
        return missing >= -SLACK * cycle && missing <= Math.min(1.5 * last, cycle / 6) + SLACK * cycle;
    }

    /**
     * The curve repeated for ever with this period. A formula is read from 0. A table is read from its first row, and
     * its last row is joined to the next period's first by a straight line.
     */
    public static Curve repeating(Curve curve, double period) {
        if (curve.isConstant()) {
            return curve;
        }
        double low = curve.span().map(Range::low).orElse(0.0);
        double covered = curve.span().isPresent() ? Math.min(period, length(curve)) : period;
        List<Double> breaks = new ArrayList<>(curve.breaks());
        breaks.add(low);
        DoubleUnaryOperator function = angle -> {
            double into = phase(angle - low, period);
            if (into <= covered) {
                return curve.at(low + into);
            }
            double end = curve.at(low + covered);
            return end + (curve.at(low) - end) * (into - covered) / (period - covered);
        };
        return new Curve(function, false, breaks, Optional.empty());
    }

    /** How far into its period an angle lies. Rounding just short of the end counts as the start of the next. */
    public static double phase(double angle, double period) {
        double into = angle - period * Math.floor(angle / period);
        return into < 0 || into > period * (1 - 1e-14) ? 0 : into;
    }

    /** Every angle shifted by every lag. */
    public static List<Double> shifted(List<Double> angles, List<Double> lags) {
        return lags.stream()
                .flatMap(lag -> angles.stream().map(angle -> angle + lag))
                .toList();
    }

    /** {@code count} angles that divide a cycle evenly, from 0. */
    public static List<Double> evenly(long count, double cycle) {
        return IntStream.range(0, (int) count).mapToObj(i -> cycle * i / count).toList();
    }

    /** A cycle from 0 with these breaks, of which those that differ only by rounding are merged. */
    public static Domain domain(double cycle, List<Double> breaks) {
        List<Double> apart = new ArrayList<>();
        double gap = 1e-10 * cycle;
        double last = 0;
        for (double angle : breaks.stream().map(a -> phase(a, cycle)).sorted().toList()) {
            if (angle - last > gap && cycle - angle > gap) {
                apart.add(angle);
                last = angle;
            }
        }
        return Domain.cycle("input", Measure.ANGLE, 0, cycle).withBreaks(apart);
    }
}
