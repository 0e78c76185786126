package org.linkwork.ui.diagram.internal.control;

import org.linkwork.core.internal.paint.Viewport;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.value.Range;

/**
 * The round values that a slider stops at, in its parameter's own unit.
 *
 * @param first the lowest, counted in steps from 0
 */
record Notches(double step, long first, int count) {
    private static final int ROUGH_COUNT = 100;
    private static final double SLACK = 1e-9;

    /** A range wider than this many times the value would make the slider too coarse. */
    private static final double WIDEST = 5;

    /** Over its range, or else from half to one and a half times its value. Whole plain numbers stay whole. */
    static Notches of(Parameter parameter) {
        Unit unit = parameter.unit();
        double value = unit.fromSi(parameter.value());
        double reach = value == 0 ? 10 : Math.abs(value) / 2;
        Range range = parameter.range().orElse(Range.ANY);
        double low = unit.fromSi(range.low());
        double high = unit.fromSi(range.high());
        if (Double.isInfinite(high - low) || value != 0 && high - low > WIDEST * Math.abs(value)) {
            low = Math.max(low, value - reach);
            high = Math.min(high, value + reach);
        }
        boolean counts = unit.symbol().isEmpty() && value == Math.rint(value) && high - low >= 2;
        double step =
                Math.max(counts ? 1 : 0, high > low ? Viewport.roundStep((high - low) / ROUGH_COUNT * (1 + SLACK)) : 1);
        long first = (long) Math.ceil(low / step - SLACK);
        return new Notches(step, first, (int) Math.max(1, Math.floor(high / step + SLACK) - first + 1));
    }

    double value(int notch) {
        return (first + notch) * step;
    }

    long notch(double value) {
        return Math.round(value / step) - first;
    }
}
