package org.linkwork.analysis.governor.internal;

/**
 * The right-angled cranks of a Hartnell governor, as a function of the ball radius.
 *
 * @param pivot radius of their pivots, where the ball arms stand upright
 * @param isOblique whether the moment of the balls' weight on the tilted arms counts
 */
record BellCranks(double ballArm, double sleeveArm, double pivot, boolean isOblique) {
    /** Outward tilt of the ball arms. */
    double tilt(double radius) {
        return Math.asin((radius - pivot) / ballArm);
    }

    /** Height of the sleeve above the pivots: exact, since both arms turn through the same angle. */
    double sleeveHeight(double radius) {
        return (radius - pivot) * sleeveArm / ballArm;
    }

    double leverage() {
        return sleeveArm / (2 * ballArm);
    }

    /** Outward force on a ball that stands for each unit of its weight. */
    double toppling(double radius) {
        return isOblique ? Math.tan(tilt(radius)) : 0;
    }
}
