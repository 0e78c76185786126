package org.linkwork.analysis.linkage.internal.model;

import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.linkwork.analysis.linkage.internal.constraint.MovingAxes;
import org.linkwork.analysis.linkage.internal.constraint.MovingVec;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;

/**
 * A slider or a pin in a slot: a point of the second link runs along a line on the first. Row 0 is the point's
 * distance to the left of the line; a slider's row 1 is the error in the angle between the links.
 *
 * @param line in the first link's axes
 * @param point index of the sliding pin, or {@link #NO_PIN} when it is the origin of a link that has none
 * @param runner that point in the second link's axes
 * @param twist for a slider, the second link's angle less the first's
 */
public record Guide(
        Element source, boolean isSlider, int first, int second, Axes line, int point, Vec2 runner, double twist)
        implements KinematicPair {
    public static final int NO_PIN = -1;

    @Override
    public String kind() {
        return isSlider ? "sliding" : "pin in a slot";
    }

    @Override
    public int rows() {
        return isSlider ? 2 : 1;
    }

    @Override
    public boolean isAngular(int row) {
        return row == 1;
    }

    @Override
    public boolean letsSpin(int link, Vec2 centre) {
        return !isSlider && link == second && centre.distance(runner) == 0;
    }

    @Override
    public UnivariateDerivative2[] equations(MovingAxes guide, MovingAxes follower) {
        UnivariateDerivative2 across = guide.direction(line.xAxis()).cross(reach(guide, follower));
        if (!isSlider) {
            return new UnivariateDerivative2[] {across};
        }
        UnivariateDerivative2 turn = follower.angle().subtract(guide.angle()).subtract(twist);
        return new UnivariateDerivative2[] {across, turn.withValue(Angles.signed(turn.getValue()))};
    }

    /** How far the runner is along the line from the line's origin. */
    public UnivariateDerivative2 travel(MovingAxes guide, MovingAxes follower) {
        return guide.direction(line.xAxis()).dot(reach(guide, follower));
    }

    private MovingVec reach(MovingAxes guide, MovingAxes follower) {
        return follower.point(runner).minus(guide.point(line.origin()));
    }
}
