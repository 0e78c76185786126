package org.linkwork.core.geometry;

/** Angles in radians. */
public final class Angles {
    public static final double TURN = 2 * Math.PI;

    /** An angle this close below a full turn is rounding noise about 0. */
    private static final double NOISE = 1e-12;

    private Angles() {}

    /** The same direction in [0, 2 pi). */
    public static double positive(double angle) {
        double wrapped = angle - TURN * Math.floor(angle / TURN);
        return wrapped > TURN - NOISE || wrapped < 0 ? 0 : wrapped;
    }

    /** The same direction in (-pi, pi]. */
    public static double signed(double angle) {
        return angle - TURN * Math.ceil((angle - Math.PI) / TURN);
    }

    /** The same direction, within half a turn of {@code reference}. */
    public static double near(double angle, double reference) {
        return angle - TURN * Math.rint((angle - reference) / TURN);
    }
}
