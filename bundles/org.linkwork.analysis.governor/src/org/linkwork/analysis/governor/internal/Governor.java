package org.linkwork.analysis.governor.internal;

/** A governor with two balls, as a function of its position: the radius of a ball, or of a Proell's elbow. */
interface Governor {
    /** Mass of one ball. */
    double ball();

    /** Radius of the balls. */
    double radius(double position);

    /** Inward force on one ball that stands for all weights and springs, with no friction. */
    double controllingForce(double position);

    /** Square of the speed at which it floats. */
    default double speedSquared(double position) {
        return controllingForce(position) / (ball() * radius(position));
    }

    /** 0 where no controlling force is left. */
    default double speed(double position) {
        return Math.sqrt(Math.max(0, speedSquared(position)));
    }

    /** A governor whose sleeve is known. */
    interface WithSleeve extends Governor {
        /** Height of the sleeve above any fixed level. */
        double sleeveHeight(double position);

        /** Controlling force per unit of load on the sleeve: by virtual work, half its rise over the balls' spread. */
        double leverage(double position);
    }
}
