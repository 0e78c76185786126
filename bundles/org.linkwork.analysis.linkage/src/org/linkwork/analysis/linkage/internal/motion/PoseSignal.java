package org.linkwork.analysis.linkage.internal.motion;

import java.util.function.Function;
import org.linkwork.core.report.Signal;

/** A quantity read off the poses of a movement. */
public class PoseSignal implements Signal {
    private final Movement movement;
    private final Function<Poses, double[]> quantity;

    public PoseSignal(Movement movement, Function<Poses, double[]> quantity) {
        this.movement = movement;
        this.quantity = quantity;
    }

    @Override
    public double at(double input) {
        return at(new double[] {input})[0];
    }

    @Override
    public double[] at(double[] inputs) {
        return quantity.apply(movement.at(inputs)).clone();
    }
}
