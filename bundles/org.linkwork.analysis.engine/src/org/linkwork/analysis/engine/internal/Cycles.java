package org.linkwork.analysis.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.value.Curve;
import org.linkwork.core.value.Law;
import org.linkwork.core.value.Periods;
import org.linkwork.core.value.Value;

/** The cycle of a shaft, and the angles in it at which something changes abruptly. */
public final class Cycles {
    public static final Code WRONG_CYCLE =
            Code.error("wrong-cycle", "A table, series or formula does not fit the length of the machine's cycle.");

    private static final int MOST_ROWS = 100_000;

    private Cycles() {}

    /** Refuses a table that, once it is repeated through the cycle, has too many rows. */
    public static void limitRows(double rows, Site site) {
        if (rows > MOST_ROWS) {
            throw Codes.LIMIT_EXCEEDED
                    .at(site, "repeated through the cycle, the table has over " + MOST_ROWS + " rows")
                    .withHint("use fewer rows")
                    .fault();
        }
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
        for (double angle :
                breaks.stream().map(a -> Periods.phase(a, cycle)).sorted().toList()) {
            if (angle - last > gap && cycle - angle > gap) {
                apart.add(angle);
                last = angle;
            }
        }
        return Domain.cycle("input", Measure.ANGLE, 0, cycle).withBreaks(apart);
    }
}
