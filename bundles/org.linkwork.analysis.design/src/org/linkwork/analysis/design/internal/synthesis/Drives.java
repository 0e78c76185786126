package org.linkwork.analysis.design.internal.synthesis;

/** Writes the drive of a synthesised linkage. */
final class Drives {
    private Drives() {}

    /** A crank that starts at one angle and heads for another, where it stops unless it {@code goesRound}. */
    static String crank(double from, double to, boolean goesRound) {
        String speed = "speed = " + (to < from ? "-60" : "60") + " rpm, start = " + Notation.angle(from);
        String range = goesRound ? "" : ", from = " + Notation.angle(from) + ", to = " + Notation.angle(to);
        return "drive crank { " + speed + range + " }";
    }
}
