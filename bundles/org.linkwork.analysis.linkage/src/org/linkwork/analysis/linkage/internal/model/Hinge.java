package org.linkwork.analysis.linkage.internal.model;

import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.linkwork.analysis.linkage.internal.constraint.MovingAxes;
import org.linkwork.analysis.linkage.internal.constraint.MovingVec;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;

/**
 * A turning pair. Its rows are x and y of the pin on the second link less those on the first. A pin on k links
 * makes k - 1 hinges, all with the pin's first link.
 */
public record Hinge(Point pin, int first, int second, Vec2 onFirst, Vec2 onSecond) implements KinematicPair {
    public static Hinge of(Point pin, Link first, Link second) {
        return new Hinge(pin, first.index(), second.index(), first.local(pin.index()), second.local(pin.index()));
    }

    @Override
    public Element source() {
        return pin.source();
    }

    @Override
    public String kind() {
        return "turning";
    }

    @Override
    public int rows() {
        return 2;
    }

    @Override
    public boolean letsSpin(int link, Vec2 centre) {
        return centre.distance(link == first ? onFirst : onSecond) == 0;
    }

    @Override
    public UnivariateDerivative2[] equations(MovingAxes firstAxes, MovingAxes secondAxes) {
        MovingVec gap = secondAxes.point(onSecond).minus(firstAxes.point(onFirst));
        return new UnivariateDerivative2[] {gap.x(), gap.y()};
    }

    /** Written out, since most rows of most linkages are hinges. */
    @Override
    public double[][] jacobian(double[] q) {
        Vec2 one = Axes.of(q, first).direction(onFirst);
        Vec2 other = Axes.of(q, second).direction(onSecond);
        return new double[][] {{-1, 0, one.y(), 1, 0, -other.y()}, {0, -1, -one.x(), 0, 1, other.x()}};
    }
}
