package org.linkwork.core.internal.limit;

import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Numbers;

/** The most that a shaft may outrun or lag the first of its drive; far beyond it, speeds and torques overflow. */
public final class SpeedChange {
    private static final double MOST = 1e60;

    private SpeedChange() {}

    /** The ratio, of either sign, or a ModelFault that blames {@code parts}, such as "gears". */
    public static double limited(double ratio, Site site, String parts) {
        if (Math.abs(ratio) > MOST || Math.abs(ratio) < 1 / MOST) {
            throw Codes.LIMIT_EXCEEDED
                    .at(
                            site,
                            "the " + parts + " up to here change the speed more than " + Numbers.format(MOST)
                                    + " times")
                    .fault();
        }
        return ratio;
    }
}
