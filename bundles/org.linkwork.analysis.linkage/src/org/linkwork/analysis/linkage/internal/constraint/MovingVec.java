package org.linkwork.analysis.linkage.internal.constraint;

import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.linkwork.core.geometry.Vec2;

/** A plane vector with its first two time derivatives. */
public record MovingVec(UnivariateDerivative2 x, UnivariateDerivative2 y) {
    public MovingVec plus(MovingVec other) {
        return new MovingVec(x.add(other.x), y.add(other.y));
    }

    public MovingVec minus(MovingVec other) {
        return new MovingVec(x.subtract(other.x), y.subtract(other.y));
    }

    /** This vector turned through the angle of {@code by} and scaled by its length. */
    public MovingVec turned(Vec2 by) {
        return new MovingVec(
                x.multiply(by.x()).subtract(y.multiply(by.y())),
                x.multiply(by.y()).add(y.multiply(by.x())));
    }

    public UnivariateDerivative2 dot(MovingVec other) {
        return x.multiply(other.x).add(y.multiply(other.y));
    }

    /** Positive when {@code other} lies counter-clockwise of this. */
    public UnivariateDerivative2 cross(MovingVec other) {
        return x.multiply(other.y).subtract(y.multiply(other.x));
    }

    public UnivariateDerivative2 length() {
        return dot(this).sqrt();
    }

    /** The direction, in (-pi, pi]. Hipparchus's own atan2 loses the second derivative when x is nearly zero. */
    public UnivariateDerivative2 angle() {
        Vec2 value = derivative(0);
        double square = value.dot(value);
        double omega = value.cross(derivative(1)) / square;
        double alpha = (value.cross(derivative(2)) - 2 * omega * value.dot(derivative(1))) / square;
        return new UnivariateDerivative2(value.angle(), omega, alpha);
    }

    /** The vector itself at order 0, its velocity at 1 and its acceleration at 2. */
    public Vec2 derivative(int order) {
        return new Vec2(x.getDerivative(order), y.getDerivative(order));
    }
}
