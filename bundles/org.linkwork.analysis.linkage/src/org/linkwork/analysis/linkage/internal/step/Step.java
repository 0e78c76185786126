package org.linkwork.analysis.linkage.internal.step;

import org.linkwork.core.geometry.Vec2;

/**
 * One step of a solution, run over all the poses of a batch at once. Most steps give a plane vector as two
 * channels: a point, or the unit vector along a link's x axis.
 */
public abstract class Step {
    static final int X = 0;
    static final int Y = 1;

    private final int id;
    private final int depth;

    /** {@code cost} is 0 for a step that solves nothing, and 1 for a dyad. {@code after} is the depth of what it needs. */
    Step(int id, int cost, int after) {
        this.id = id;
        depth = after + cost;
    }

    /** The cost of the longest chain of steps that ends in this one. */
    public final int depth() {
        return depth;
    }

    /** Its place in the plan. */
    final int id() {
        return id;
    }

    /** One array for each channel: the values at order 0, their velocities at 1 and accelerations at 2. */
    abstract double[][] compute(Batch batch, int order);

    static double[][] vectors(int count) {
        return new double[][] {new double[count], new double[count]};
    }

    static Vec2 vector(double[][] channels, int pose) {
        return new Vec2(channels[X][pose], channels[Y][pose]);
    }

    static void store(double[][] channels, int pose, Vec2 value) {
        channels[X][pose] = value.x();
        channels[Y][pose] = value.y();
    }

    /** A derivative of a unit vector that turns at {@code omega} and gains {@code alpha}. */
    static Vec2 turning(Vec2 unit, int order, double omega, double alpha) {
        return order == 1
                ? unit.normal().times(omega)
                : unit.normal().times(alpha).minus(unit.times(omega * omega));
    }
}
