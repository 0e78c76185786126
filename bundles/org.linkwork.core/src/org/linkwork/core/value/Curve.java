package org.linkwork.core.value;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A property as a function of the input, both in SI.
 *
 * @param breaks inputs where the value or its slope jumps, rising
 * @param span the inputs a table or series covers, for the analysis to hold against its cycle; outside it the curve
 *     repeats if it came from a periodic series and otherwise keeps its end values. Empty when any input will do.
 */
public record Curve(DoubleUnaryOperator function, boolean isConstant, List<Double> breaks, Optional<Range> span) {
    public static Curve constant(double value) {
        return new Curve(input -> value, true, List.of(), Optional.empty());
    }

    public double at(double input) {
        return function.applyAsDouble(input);
    }
}
