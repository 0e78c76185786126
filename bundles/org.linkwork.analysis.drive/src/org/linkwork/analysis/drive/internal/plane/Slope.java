package org.linkwork.analysis.drive.internal.plane;

/**
 * A block on a rough slope under an effort. Forces are per unit of its weight.
 *
 * @param direction of the effort, measured from up the slope and positive away from its surface
 */
record Slope(double slope, double direction, double frictionAngle) {
    /** Effort that moves the block steadily up; NaN when no effort in this direction does. */
    double raise() {
        return effort(frictionAngle);
    }

    /** Effort at which the block is about to slide down; negative when it must be pushed down. */
    double hold() {
        return effort(-frictionAngle);
    }

    /** Work stored over work done while raising. */
    double efficiency() {
        return effort(0) / raise();
    }

    Slope pulledAt(double other) {
        return new Slope(slope, other, frictionAngle);
    }

    /** Lami's theorem on the weight, the effort and the reaction, which leans by the friction angle. */
    private double effort(double lean) {
        double across = Math.cos(direction - lean);
        return across > 1e-12 ? Math.sin(slope + lean) / across : Double.NaN;
    }
}
