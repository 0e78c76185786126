package org.linkwork.analysis.design.internal.synthesis;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.linkwork.core.quantity.Measure;

/**
 * A function for a four-bar to generate: its crank's angle stands for x, and its rocker's for y.
 *
 * @param formula the function as the user wrote it
 * @param function y at a value of x; both SI
 * @param measure that of x
 * @param ground the distance between the pivots, in metres
 */
public record FunctionTask(
        String formula,
        DoubleUnaryOperator function,
        Measure measure,
        double from,
        double to,
        Swing input,
        Swing output,
        double ground) {
    /** The angle a link turns through, in radians, and where it starts unless that is left to choose. */
    public record Swing(OptionalDouble start, double angle) {}
}
