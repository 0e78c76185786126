package org.linkwork.core.geometry;

/** Where a placed drawing lies: mirrored about its own y axis if so marked, then turned about its origin, then moved. */
public record Pose(Vec2 offset, double angle, boolean isMirrored) {
    public Vec2 point(Vec2 own) {
        return vector(own).plus(offset);
    }

    public Vec2 vector(Vec2 own) {
        return (isMirrored ? new Vec2(-own.x(), own.y()) : own).rotated(angle);
    }

    /** Where a direction, in radians from the x axis, comes to point. */
    public double direction(double own) {
        return angle + (isMirrored ? Math.PI - own : own);
    }

    /** 1, or -1 when mirroring reverses every sense of turning. */
    public double sense() {
        return isMirrored ? -1 : 1;
    }
}
