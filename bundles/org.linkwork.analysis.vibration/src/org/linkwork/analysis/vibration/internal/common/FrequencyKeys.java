package org.linkwork.analysis.vibration.internal.common;

import java.util.List;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Units;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;

/** One frequency as three results, so that nobody has to guess where the 2 pi is. */
public record FrequencyKeys(ResultKey hertz, ResultKey omega, ResultKey speed) {
    public FrequencyKeys(String name, String meaning) {
        this(
                ResultKey.number(name + ".frequency", Measure.FREQUENCY, meaning + ", in Hz.")
                        .shownIn("Hz"),
                ResultKey.number(name + ".omega", Measure.ANGULAR_SPEED, meaning + ", in rad/s.")
                        .shownIn("rad/s"),
                ResultKey.number(name + ".speed", Measure.ANGULAR_SPEED, meaning + ", in rpm.")
                        .shownIn("rpm"));
    }

    /** A frequency in all three units, for a message. */
    public static String describe(double radiansPerSecond) {
        return Units.of("rpm").format(radiansPerSecond) + " ("
                + Measure.FREQUENCY.format(radiansPerSecond / Angles.TURN) + ", "
                + Measure.ANGULAR_SPEED.format(radiansPerSecond) + ")";
    }

    public FrequencyKeys of(String part) {
        return new FrequencyKeys(hertz.of(part), omega.of(part), speed.of(part));
    }

    public FrequencyKeys headline(boolean shown) {
        return new FrequencyKeys(hertz.headline(shown), omega.headline(shown), speed.headline(shown));
    }

    public List<ResultKey> all() {
        return List.of(hertz, omega, speed);
    }

    public void put(ReportBuilder report, double radiansPerSecond) {
        report.put(hertz, radiansPerSecond / Angles.TURN)
                .put(omega, radiansPerSecond)
                .put(speed, radiansPerSecond);
    }
}
