package org.linkwork.analysis.gear.internal.mesh;

import org.linkwork.analysis.gear.internal.tooth.BasicRack;
import org.linkwork.analysis.gear.internal.tooth.SpurGear;
import org.linkwork.analysis.gear.internal.tooth.ToothOutline;

/**
 * A gear or a rack as it takes part in one mesh. Heights and thickness are at its working pitch circle; the other
 * lengths run from the pitch point along the line of action.
 *
 * @param curvature of the working pitch circle: negative for an internal gear and 0 for a rack
 * @param reach to its tip circle
 * @param room the other way, to where the line touches its base circle; infinite unless it is external
 * @param flank that same way, to the end of its involute
 * @param addendum as cut
 */
public record Member(
        double curvature,
        double thickness,
        double tipHeight,
        double rootDepth,
        double reach,
        double room,
        double flank,
        double addendum) {
    static Member of(SpurGear gear, double workingAngle) {
        double radius = gear.baseRadius() / Math.cos(workingAngle);
        double roll = radius * Math.sin(workingAngle);
        int side = gear.side();
        return new Member(
                side / radius,
                gear.thicknessAt(radius),
                side * (gear.tipRadius() - radius),
                side * (radius - gear.rootRadius()),
                side * (gear.roll(gear.tipRadius()) - roll),
                gear.isInternal() ? Double.POSITIVE_INFINITY : roll,
                side * (roll - gear.roll(ToothOutline.formRadius(gear))),
                gear.addendum());
    }

    /** A rack whose reference line is {@code gap} clear of the pinion's pitch circle. */
    static Member rack(BasicRack form, double addendum, double gap) {
        double sin = Math.sin(form.pressureAngle());
        return new Member(
                0,
                form.pitch() / 2 - 2 * gap * Math.tan(form.pressureAngle()),
                addendum - gap,
                form.dedendum() + gap,
                (addendum - gap) / sin,
                Double.POSITIVE_INFINITY,
                (form.dedendum() + gap) / sin,
                addendum);
    }

    public double radius() {
        return 1 / Math.abs(curvature);
    }
}
