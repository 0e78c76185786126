package org.linkwork.analysis.gear.internal.tooth;

import org.linkwork.core.internal.search.Searches;

/** The involute function, inv a = tan a - a. */
public final class Involute {
    private static final double STEEPEST = 1.57;

    private Involute() {}

    public static double of(double pressureAngle) {
        return Math.tan(pressureAngle) - pressureAngle;
    }

    /** The pressure angle with this involute, which must be positive. */
    public static double inverse(double involute) {
        return Searches.root(angle -> of(angle) - involute, 0, STEEPEST);
    }
}
