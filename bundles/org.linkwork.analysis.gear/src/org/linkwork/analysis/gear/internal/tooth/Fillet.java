package org.linkwork.analysis.gear.internal.tooth;

import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.search.Searches;

/**
 * The root of an external tooth: the trochoid that the rounded corner of a rack cutter leaves. It is traced by the tilt
 * of the corner's normal, from 0 on the root circle. Points are for a tooth along +x, on its flank towards +y.
 */
final class Fillet {
    private final SpurGear gear;
    private final double rounding;
    /** The corner's centre: below the pitch line, and along it from the middle of the gear's tooth. */
    private final double depth;

    private final double along;

    Fillet(SpurGear gear) {
        this.gear = gear;
        BasicRack form = gear.form();
        double sin = Math.sin(form.pressureAngle());
        double cos = Math.cos(form.pressureAngle());
        double reach = Math.min(form.dedendum(), form.pitch() / 4 * cos / sin);
        double halfLand = Math.max(0, form.pitch() / 4 - reach * sin / cos);
        rounding = Math.min(form.clearance(), halfLand * cos) / (1 - sin);
        depth = reach - rounding - gear.shift();
        along = gear.thickness() / 2 + (depth * sin + rounding) / cos;
    }

    Vec2 at(double tilt) {
        double centre = -depth * Math.tan(tilt);
        Vec2 cut = new Vec2(gear.pitchRadius() - depth, centre).minus(Vec2.polar(rounding, tilt));
        return cut.rotated((along - centre) / gear.pitchRadius());
    }

    /** The tilt at which the involute takes over: a tangent, or a corner when the tooth is undercut. */
    double end() {
        double sin = Math.sin(gear.form().pressureAngle());
        double last = Math.PI / 2 - gear.form().pressureAngle();
        boolean cutsFlank = depth + rounding * sin > gear.pitchRadius() * sin * sin;
        return cutsFlank ? Searches.root(this::clearOfInvolute, 0, last) : last;
    }

    private double clearOfInvolute(double tilt) {
        Vec2 point = at(tilt);
        return Math.min(point.length() / gear.baseRadius() - 1, point.angle() - gear.halfAngle(point.length()));
    }
}
