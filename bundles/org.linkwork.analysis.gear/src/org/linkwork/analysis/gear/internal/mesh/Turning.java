package org.linkwork.analysis.gear.internal.mesh;

import java.util.function.DoubleUnaryOperator;
import org.linkwork.core.report.Signal;

/** The angle of a shaft that gains {@code gainPerCycle} in each period of the input. */
public record Turning(DoubleUnaryOperator angle, double gainPerCycle) implements Signal {
    @Override
    public double at(double input) {
        return angle.applyAsDouble(input);
    }
}
