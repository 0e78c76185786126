package org.linkwork.analysis.cam.internal.lift;

import java.util.function.DoubleFunction;

/** A stretch of cam angle over which the lift is smooth. Its curve holds at both ends, as one-sided limits. */
public record Span(double from, double to, DoubleFunction<Lift> curve) {
    public Lift at(double angle) {
        return curve.apply(angle);
    }

    Span stretched(double start, double width, double level, double height) {
        return new Span(start + from * width, start + to * width, angle -> at((angle - start) / width)
                .stretched(level, height, width));
    }
}
