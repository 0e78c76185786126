package org.linkwork.analysis.governor.internal;

import org.linkwork.core.geometry.Vec2;

/** A governor controlled by weights, balanced by virtual work. */
record Pendulum(Arms arms, double ball, double sleeve, double gravity) implements Governor.WithSleeve {
    @Override
    public double radius(double position) {
        return arms.ball(position).x();
    }

    @Override
    public double controllingForce(double position) {
        Vec2 rate = arms.ballRate(position);
        return gravity * (ball * rate.y() / rate.x() + sleeve * leverage(position));
    }

    @Override
    public double sleeveHeight(double position) {
        return arms.sleeve(position).y();
    }

    @Override
    public double leverage(double position) {
        return arms.sleeveRate(position) / (2 * arms.ballRate(position).x());
    }
}
