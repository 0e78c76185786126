package org.linkwork.analysis.linkage.internal.constraint;

import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.linkwork.core.geometry.Vec2;

/** A link's own axes with their first two time derivatives; {@code xAxis} is the unit vector at {@code angle}. */
public record MovingAxes(MovingVec origin, UnivariateDerivative2 angle, MovingVec xAxis) {
    public static MovingAxes of(UnivariateDerivative2 x, UnivariateDerivative2 y, UnivariateDerivative2 angle) {
        double cos = Math.cos(angle.getValue());
        double sin = Math.sin(angle.getValue());
        return new MovingAxes(
                new MovingVec(x, y),
                angle,
                new MovingVec(angle.compose(cos, -sin, -cos), angle.compose(sin, cos, -sin)));
    }

    public MovingVec point(Vec2 local) {
        return origin.plus(xAxis.turned(local));
    }

    public MovingVec direction(Vec2 local) {
        return xAxis.turned(local);
    }
}
