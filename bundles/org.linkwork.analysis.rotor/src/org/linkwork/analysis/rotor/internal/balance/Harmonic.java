package org.linkwork.analysis.rotor.internal.balance;

import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;

/**
 * A force or couple of one order, as a direct crank that turns with the shaft and a reverse crank that turns against
 * it. As a signal it gives the size of their sum.
 */
record Harmonic(int order, Vec2 direct, Vec2 reverse) implements Signal {
    Vec2 vector(double input) {
        return direct.rotated(order * input).plus(reverse.rotated(-order * input));
    }

    @Override
    public double at(double input) {
        return vector(input).length();
    }

    /** The two cranks point the same way. */
    @Override
    public Extreme max(Domain domain) {
        return new Extreme(direct.length() + reverse.length(), inputWhenApart(0, domain));
    }

    @Override
    public Extreme min(Domain domain) {
        double gap = Math.abs(direct.length() - reverse.length());
        return new Extreme(Common.same(direct.length(), reverse.length()) ? 0 : gap, inputWhenApart(Math.PI, domain));
    }

    private double inputWhenApart(double angle, Domain domain) {
        return domain.reach(Angles.positive(reverse.angle() - direct.angle() + angle) / (2 * order));
    }
}
