package org.linkwork.analysis.vibration.internal.common;

import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** Running at or near a natural frequency. */
public final class Resonance {
    public static final Property<Double> MARGIN = Property.number(
                    "margin", Measure.FRACTION, Range.closed(0, 1), "How near a natural frequency earns a warning.")
            .orElse(0.2, "20 %");
    public static final Property<Double> DAMPING_RATIO =
            Property.notNegative("dampingRatio", Measure.NUMBER, "Damping as a fraction of critical.");
    public static final Code NEAR =
            Code.warning("near-resonance", "A machine runs near a natural frequency or critical speed.");
    public static final Code UNBOUNDED =
            Code.warning("unbounded-resonance", "An undamped system is driven at a natural frequency.");
    public static final String AMPLITUDE_NOTE = "Amplitudes are zero-to-peak: double them for peak-to-peak.";

    /** Frequencies this close, as a ratio, are the same. */
    private static final double COINCIDENT = 1e-9;

    private Resonance() {}

    public static boolean isAt(double ratio) {
        return Math.abs(ratio - 1) <= COINCIDENT;
    }

    public static boolean isNear(Element model, double driving, double natural) {
        return Math.abs(driving / natural - 1) <= model.get(MARGIN);
    }

    /** "{@code driver} is 4 % below {@code natural}, 1200 rpm ...". */
    public static Diagnostic near(Site site, String driver, double driving, String natural, double omega) {
        double gap = driving / omega - 1;
        String where = isAt(driving / omega)
                ? "at"
                : Numbers.format(100 * Math.abs(gap), 3) + (gap < 0 ? " % below" : " % above");
        return NEAR.at(site, driver + " is " + where + " " + natural + ", " + FrequencyKeys.describe(omega))
                .withHint("change the speed, the stiffness or the mass");
    }

    /** A response whose greatest value is unbounded at {@code pole}, which a search would only approach. */
    public static Signal unboundedAt(double pole, Signal response) {
        return new Signal() {
            @Override
            public double at(double input) {
                return response.at(input);
            }

            @Override
            public Extreme max(Domain domain) {
                return new Extreme(Double.POSITIVE_INFINITY, pole);
            }
        };
    }
}
