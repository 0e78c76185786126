package org.linkwork.ui.results.internal.design;

import org.linkwork.analysis.design.Axis;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.value.Range;
import org.linkwork.dsl.api.UsageException;

/** The values that a parameter is to take, in SI. Only a sweep heeds {@code count}. */
record Span(Parameter parameter, double from, double to, int count) {
    /** How far either side of its value a parameter with no range of its own is first offered, as a fraction. */
    private static final double USUAL_REACH = 0.2;

    private static final int USUAL_COUNT = 101;

    static Span usual(Parameter parameter) {
        Range own = parameter.range().orElse(Range.ANY);
        double reach = parameter.value() == 0 ? parameter.unit().toSi(1) : USUAL_REACH * Math.abs(parameter.value());
        return new Span(
                parameter,
                Double.isFinite(own.low()) ? own.low() : parameter.value() - reach,
                Double.isFinite(own.high()) ? own.high() : parameter.value() + reach,
                USUAL_COUNT);
    }

    Axis axis() {
        return new Axis(from, to, count);
    }

    /** The part that lies within the parameter's own range; a UsageException when none does. */
    Range bounds() {
        Range own = parameter.range().orElse(Range.ANY);
        double low = Math.max(own.low(), from);
        double high = Math.min(own.high(), to);
        if (low > high) {
            throw new UsageException("That lies wholly outside the range " + parameter.name() + " is declared with.");
        }
        return Range.closed(low, high);
    }
}
