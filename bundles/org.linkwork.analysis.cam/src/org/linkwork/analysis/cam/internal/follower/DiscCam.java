package org.linkwork.analysis.cam.internal.follower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.linkwork.analysis.cam.internal.lift.Lift;
import org.linkwork.analysis.cam.internal.lift.LiftProgram;
import org.linkwork.core.geometry.Vec2;

/**
 * A disc cam. Its profile is the envelope of the follower, found by inversion: the cam stands and the frame goes round.
 *
 * @param tipRadius of a roller or a spherical face; otherwise 0
 */
public record DiscCam(LiftProgram program, int sense, Tip tip, double tipRadius, Mount mount) implements Cam {
    @Override
    public Contact contact(Lift lift) {
        return tip == Tip.FLAT ? flatContact(lift) : roundContact(lift);
    }

    @Override
    public Vec2 onCam(Vec2 point, double angle) {
        return point.rotated(-sense * angle);
    }

    /** The closed profile in the cam's axes. Where it is undercut, this is what a cutter would leave. */
    public List<Vec2> profile(double chordError, boolean isUndercut) {
        List<Vec2> points = new ArrayList<>(trace(Contact::point, chordError).loop());
        if (!isUndercut) {
            return points;
        }
        // The follower never enters the base circle, so the point nearest the axis survives.
        Vec2 safe = Collections.min(points, Comparator.comparingDouble(Vec2::length));
        Collections.rotate(points, -points.indexOf(safe));
        points.add(safe);
        List<Vec2> trimmed = Loops.cutOff(points);
        return trimmed.subList(0, trimmed.size() - 1);
    }

    private Contact roundContact(Lift lift) {
        Vec2 centre = mount.anchor(lift.value());
        Vec2 motion = mount.motion(centre);
        Vec2 tangent = motion.times(lift.first()).minus(centre.normal().times(sense));
        Vec2 bend = motion.times(lift.second())
                .plus(motion.normal().times(lift.first() * (mount.turn() * lift.first() - 2 * sense)))
                .minus(centre);
        Vec2 normal = tangent.normal().unit().times(sense);
        double radius = -tangent.dot(tangent) / bend.dot(normal);
        return new Contact(centre, centre.minus(normal.times(tipRadius)), normal, motion, radius);
    }

    /** From the support function p: the contact is p' along the face, and the radius of curvature p + p''. */
    private Contact flatContact(Lift lift) {
        Vec2 anchor = mount.anchor(lift.value());
        Vec2 normal = mount.facing(lift.value());
        Vec2 atAxis = mount.motion(Vec2.ZERO);
        double support = anchor.dot(normal);
        double rate = atAxis.dot(normal) * lift.first();
        double gain =
                atAxis.dot(normal) * lift.second() + mount.turn() * normal.cross(atAxis) * lift.first() * lift.first();
        double spin = mount.turn() * lift.first() - sense;
        double radius = support + (gain * spin - rate * mount.turn() * lift.second()) / (spin * spin * spin);
        Vec2 point = normal.times(support).plus(normal.normal().times(rate / spin));
        return new Contact(anchor, point, normal, mount.motion(point), radius);
    }
}
