package org.linkwork.analysis.cam.internal.follower;

import org.linkwork.core.geometry.Vec2;

/**
 * How cam and follower touch at one instant, in the frame's axes.
 *
 * @param normal the unit common normal, into the follower
 * @param motion the velocity, for each unit of lift, of the follower's point where the force acts
 * @param radius of curvature, positive when convex: of the anchor's path over the cam, or under a flat face of the cam
 */
public record Contact(Vec2 anchor, Vec2 point, Vec2 normal, Vec2 motion, double radius) {
    /** A magnitude. */
    public double pressureAngle() {
        return Math.atan2(Math.abs(normal.cross(motion)), lever());
    }

    /** The force or torque along the lift for each unit of contact force. */
    public double lever() {
        return normal.dot(motion);
    }
}
