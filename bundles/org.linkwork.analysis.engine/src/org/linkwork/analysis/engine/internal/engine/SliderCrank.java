package org.linkwork.analysis.engine.internal.engine;

import org.linkwork.core.geometry.Vec2;

/**
 * Exact kinematics of an in-line slider-crank. The shaft is the origin, x runs to the cylinder, and the crank angle
 * counts from top dead centre. Rates are per radian of a crank at constant speed; the piston's are towards the shaft.
 */
record SliderCrank(double crank, double rod) {
    /** Obliquity of the rod: positive during the first half turn. */
    double obliquity(double angle) {
        return Math.asin(crank * Math.sin(angle) / rod);
    }

    double obliquityRate(double angle) {
        return crank * Math.cos(angle) / reach(angle);
    }

    double obliquityAcceleration(double angle) {
        return -crank * Math.sin(angle) * (rod * rod - crank * crank) / Math.pow(reach(angle), 3);
    }

    Vec2 crankPin(double angle) {
        return Vec2.polar(crank, angle);
    }

    Vec2 pistonPin(double angle) {
        return new Vec2(crank * Math.cos(angle) + reach(angle), 0);
    }

    double travel(double angle) {
        return crank + rod - pistonPin(angle).x();
    }

    double velocity(double angle) {
        return crank * Math.sin(angle) * (1 + obliquityRate(angle));
    }

    double acceleration(double angle) {
        return crank * (Math.cos(angle) * (1 + obliquityRate(angle)) + Math.sin(angle) * obliquityAcceleration(angle));
    }

    double twoTermVelocity(double angle) {
        return crank * (Math.sin(angle) + crank / rod * Math.sin(2 * angle) / 2);
    }

    double twoTermAcceleration(double angle) {
        return crank * (Math.cos(angle) + crank / rod * Math.cos(2 * angle));
    }

    /** The angle in the first half turn at which the piston has covered this part of its stroke. */
    double angleAt(double fraction) {
        double distance = rod + crank * (1 - 2 * fraction);
        double cosine = (distance * distance + crank * crank - rod * rod) / (2 * distance * crank);
        return Math.acos(Math.max(-1, Math.min(1, cosine)));
    }

    private double reach(double angle) {
        return Math.sqrt(rod * rod - Math.pow(crank * Math.sin(angle), 2));
    }
}
