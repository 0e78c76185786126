package org.linkwork.analysis.gear.internal.tooth;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.geometry.Polylines;
import org.linkwork.core.geometry.Vec2;

/** The straight-sided teeth of a rack. */
public final class RackOutline {
    private RackOutline() {}

    /**
     * The toothed edge, left to right, with the reference line on y = 0, the teeth towards +y and the middle of a space
     * at x = 0. It has {@code each} teeth on each side.
     */
    public static List<Vec2> edge(BasicRack form, double addendum, int each) {
        double slope = Math.tan(form.pressureAngle());
        double quarter = form.pitch() / 4;
        double halfTip = Math.max(0, quarter - addendum * slope);
        double halfRoot = Math.min(2 * quarter, quarter + form.dedendum() * slope);
        List<Vec2> points = new ArrayList<>();
        for (int i = -each; i < each; i++) {
            double middle = (i + 0.5) * form.pitch();
            points.add(new Vec2(middle - halfRoot, (quarter - halfRoot) / slope));
            points.add(new Vec2(middle - halfTip, (quarter - halfTip) / slope));
            points.add(new Vec2(middle + halfTip, (quarter - halfTip) / slope));
            points.add(new Vec2(middle + halfRoot, (quarter - halfRoot) / slope));
        }
        return points;
    }

    /** The part of an endless edge between x = -reach and reach, once it has slid to the right by {@code travel}. */
    public static List<Vec2> window(BasicRack form, double addendum, double reach, double travel) {
        Vec2 slid = new Vec2(Math.IEEEremainder(travel, form.pitch()), 0);
        List<Vec2> edge = edge(form, addendum, (int) Math.ceil(reach / form.pitch()) + 2);
        return Polylines.between(edge.stream().map(slid::plus).toList(), -reach, reach);
    }
}
