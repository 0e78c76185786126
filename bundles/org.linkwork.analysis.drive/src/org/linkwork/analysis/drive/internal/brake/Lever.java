package org.linkwork.analysis.drive.internal.brake;

import org.linkwork.core.geometry.Vec2;

/**
 * A shoe fixed to a hinged lever, with the drum's centre at the origin.
 *
 * @param contact where the middle of the shoe meets the drum
 * @param push unit vector along the applied force
 */
record Lever(Vec2 hinge, Vec2 contact, Vec2 handle, Vec2 push) {
    /** Its image in the y axis. */
    Lever mirrored() {
        return new Lever(mirror(hinge), mirror(contact), mirror(handle), mirror(push));
    }

    /** Moment about the hinge of a unit applied force. */
    double appliedArm() {
        return handle.minus(hinge).cross(push);
    }

    /** Moment about the hinge of a unit normal reaction. */
    double normalArm() {
        return contact.minus(hinge).cross(contact.unit());
    }

    /** Applied force per unit of normal reaction, from moments about the hinge. */
    double effort(double friction, Rotation rotation) {
        double drag = rotation.sign()
                * friction
                * contact.minus(hinge).cross(contact.unit().normal());
        double net = normalArm() + drag;
        return Math.abs(net) < 1e-12 * Math.abs(drag) ? 0 : -net / appliedArm();
    }

    private static Vec2 mirror(Vec2 point) {
        return new Vec2(-point.x(), point.y());
    }
}
