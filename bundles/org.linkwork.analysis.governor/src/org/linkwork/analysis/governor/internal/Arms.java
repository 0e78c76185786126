package org.linkwork.analysis.governor.internal;

import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.search.Searches;

/**
 * The right-hand linkage of a Watt, Porter or Proell governor, as a function of its elbow's radius. The origin is on
 * the axis, level with the upper hinge.
 *
 * @param extension from the elbow to a Proell's ball, fixed to the lower arm
 * @param upright the lower arm's angle to the axis when the extension points straight up
 */
record Arms(double upper, double lower, double upperOffset, double lowerOffset, double extension, double upright) {
    /** Share of the reach kept clear at each end, where an arm lies along or across the axis. */
    private static final double CLEAR = 1e-9;

    /** The elbow radii at which both arms slope outwards. */
    Travel reach() {
        double least = Math.max(0, Math.max(upperOffset, lowerOffset));
        double most = Math.min(upperOffset + upper, lowerOffset + lower);
        return within(least, most);
    }

    /** The part of the reach in which the balls are clear of the axis: a Proell's extensions lean across it first. */
    Travel clearReach() {
        Travel reach = reach();
        return ball(reach.low()).x() > 0
                ? reach
                : within(Searches.root(position -> ball(position).x(), reach.low(), reach.high()), reach.high());
    }

    Arms extended(double length, double uprightAt) {
        return new Arms(upper, lower, upperOffset, lowerOffset, length, lowerAngle(uprightAt));
    }

    double upperAngle(double position) {
        return Math.asin((position - upperOffset) / upper);
    }

    double lowerAngle(double position) {
        return Math.asin((position - lowerOffset) / lower);
    }

    Vec2 elbow(double position) {
        return new Vec2(position, -upper * Math.cos(upperAngle(position)));
    }

    Vec2 ball(double position) {
        return elbow(position).plus(stalk(position));
    }

    Vec2 sleeve(double position) {
        return new Vec2(lowerOffset, elbow(position).y() - lower * Math.cos(lowerAngle(position)));
    }

    /** Motion of the ball per unit of elbow radius. */
    Vec2 ballRate(double position) {
        double turning = -1 / (lower * Math.cos(lowerAngle(position)));
        return new Vec2(1, Math.tan(upperAngle(position)))
                .plus(stalk(position).normal().times(turning));
    }

    /** Rise of the sleeve per unit of elbow radius. */
    double sleeveRate(double position) {
        return Math.tan(upperAngle(position)) + Math.tan(lowerAngle(position));
    }

    /** From the elbow's level up to where the upper arm's line meets the axis. */
    double height(double position) {
        return position / Math.tan(upperAngle(position));
    }

    private static Travel within(double least, double most) {
        return Travel.withoutStops(least + CLEAR * (most - least), most - CLEAR * (most - least));
    }

    private Vec2 stalk(double position) {
        return Vec2.polar(extension, Math.PI / 2 - lowerAngle(position) + upright);
    }
}
