package org.linkwork.analysis.cam.internal.follower;

import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;

/**
 * A follower that swings away from the cam's axis as it lifts.
 *
 * @param side where it lies, seen from the cam's axis towards the pivot
 * @param length from the pivot to the anchor, along the arm
 * @param drop from the arm to the anchor, towards the cam
 * @param start the angle at the pivot between the cam's axis and the arm when the lift is 0
 */
public record Arm(Vec2 pivot, Side side, double length, double drop, double start) implements Mount {
    @Override
    public Measure measure() {
        return Measure.ANGLE;
    }

    /** The unit vector along the arm. */
    public Vec2 along(double lift) {
        return pivot.unit().times(-1).rotated(turn() * (start + lift));
    }

    @Override
    public Vec2 anchor(double lift) {
        Vec2 along = along(lift);
        return pivot.plus(along.times(length)).minus(along.normal().times(turn() * drop));
    }

    @Override
    public Vec2 facing(double lift) {
        return along(lift).normal().times(turn());
    }

    @Override
    public Vec2 motion(Vec2 point) {
        return point.minus(pivot).normal().times(turn());
    }

    @Override
    public double turn() {
        return -side.sign();
    }
}
