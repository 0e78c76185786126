package org.linkwork.analysis.cam.internal.follower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.linkwork.analysis.cam.internal.lift.Lift;
import org.linkwork.analysis.cam.internal.lift.LiftProgram;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Polylines;
import org.linkwork.core.geometry.Vec2;

/**
 * A cylindrical cam, unrolled at its pitch radius and seen from outside with the axis upright. Its sense is as seen from
 * above. Contacts are with the lower wall.
 */
public record GrooveCam(LiftProgram program, int sense, double radius, double rollerRadius) implements Cam {
    public double circumference() {
        return Angles.TURN * radius;
    }

    @Override
    public Contact contact(Lift lift) {
        Vec2 centre = new Vec2(0, lift.value());
        Vec2 across = new Vec2(sense * lift.first(), radius);
        double curve = -Math.pow(across.length(), 3) / (radius * lift.second());
        return new Contact(
                centre, centre.minus(across.unit().times(rollerRadius)), across.unit(), new Vec2(0, 1), curve);
    }

    /** The near side of a counter-clockwise cam moves to the right, so the roller runs leftwards over it. */
    @Override
    public Vec2 onCam(Vec2 point, double angle) {
        return point.plus(new Vec2(sense > 0 ? circumference() - radius * angle : radius * angle, 0));
    }

    /** The closed outline of the groove, from x = 0 to the circumference. */
    public List<Vec2> profile(double chordError, boolean isUndercut) {
        List<Vec2> upper = wall(contact -> contact.point().towards(contact.anchor(), 2), chordError, isUndercut);
        List<Vec2> outline = wall(Contact::point, chordError, isUndercut);
        Collections.reverse(upper);
        outline.addAll(upper);
        return outline;
    }

    /** Left to right. Three turns are laid end to end, since a wall may cross the seam. */
    private List<Vec2> wall(Function<Contact, Vec2> point, double chordError, boolean isUndercut) {
        List<Vec2> turn = trace(point, chordError).points();
        List<Vec2> strip = new ArrayList<>();
        for (int copy = -1; copy <= 1; copy++) {
            Vec2 shift = new Vec2(-sense * copy * circumference(), 0);
            turn.subList(0, turn.size() - 1).forEach(each -> strip.add(each.plus(shift)));
        }
        if (sense > 0) {
            Collections.reverse(strip);
        }
        return Polylines.between(isUndercut ? Loops.cutOff(strip) : strip, 0, circumference());
    }
}
