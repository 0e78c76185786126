package org.linkwork.analysis.gear.internal.hooke;

import org.linkwork.core.geometry.Angles;

/** A shaft's angle, with its first and second derivatives by the driving shaft's angle. */
record Spin(double angle, double gain, double gainRate) {
    static Spin driving(double angle) {
        return new Spin(angle, 1, 0);
    }

    Spin advanced(double by) {
        return new Spin(angle + by, gain, gainRate);
    }

    /** Across one joint, by tan out = tan in / cos bend. At 0 the driving fork lies in the plane of the shafts. */
    Spin through(double bend) {
        double cos = Math.cos(bend);
        double sinSquared = 1 - cos * cos;
        double divisor = 1 - sinSquared * Math.pow(Math.cos(angle), 2);
        double slope = cos / divisor;
        double curve = -slope * sinSquared * Math.sin(2 * angle) / divisor;
        double out = Angles.near(Math.atan2(Math.sin(angle), cos * Math.cos(angle)), angle);
        return new Spin(out, slope * gain, slope * gainRate + curve * gain * gain);
    }
}
