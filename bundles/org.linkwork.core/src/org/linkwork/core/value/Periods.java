package org.linkwork.core.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.linkwork.core.internal.search.Branches;

/** Makes curves of an angle repeat with a machine's cycle. */
public final class Periods {
    /** Angles typed to a few figures agree to this fraction. */
    private static final double SLACK = 1e-5;

    private Periods() {}

    /** How many times {@code part} goes into {@code whole}, or 0 when that is no whole number. */
    public static long repeats(double part, double whole) {
        double count = whole / part;
        return Math.abs(count - Math.rint(count)) <= SLACK * count ? Math.round(count) : 0;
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
        if (curve.span().isEmpty()) {
            breaks.addAll(Branches.switches(curve::at, 0, period));
        }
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
}
