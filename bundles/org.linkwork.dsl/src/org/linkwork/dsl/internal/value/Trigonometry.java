package org.linkwork.dsl.internal.value;

/** Sines that are exactly 0 at a half turn, so that tan(90 deg) and 1 / sin(180 deg) have no value, not a huge one. */
final class Trigonometry {
    /** Beyond this many radians an angle's direction is known to fewer than six figures. */
    private static final double LARGEST = 1e10;

    private Trigonometry() {}

    static double sin(double radians) {
        return exact(Math.sin(Switches.phase(radians)), radians);
    }

    static double cos(double radians) {
        return exact(Math.cos(Switches.phase(radians)), radians);
    }

    static double tan(double radians) {
        return sin(radians) / cos(radians);
    }

    private static double exact(double value, double radians) {
        if (Math.abs(radians) > LARGEST) {
            return Double.NaN;
        }
        return Math.abs(value) <= 2 * Math.ulp(radians) ? 0 : value;
    }
}
