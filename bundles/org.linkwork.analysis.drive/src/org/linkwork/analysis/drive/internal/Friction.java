package org.linkwork.analysis.drive.internal;

import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** Coulomb friction, and a flexible band on a drum. */
public final class Friction {
    public static final Property<Double> COEFFICIENT =
            Property.number("friction", Measure.NUMBER, new Range(0, false, 2, true), "Coefficient of friction.");
    public static final Property<Double> REQUIRED = COEFFICIENT.required();
    /** For machines that still work with none. */
    public static final Property<Double> ANY =
            Property.number("friction", Measure.NUMBER, Range.closed(0, 2), "Coefficient of friction.");

    public static final ResultKey ANGLE = ResultKey.number(
            "frictionAngle", Measure.ANGLE, "Angle whose tangent is the effective coefficient of friction.");
    public static final ResultKey TENSION_RATIO = ResultKey.number(
            "tensionRatio", Measure.NUMBER, "Tight over slack tension when slipping, less any centrifugal part.");
    public static final ResultKey ARC = ResultKey.series(
                    "arc", Measure.ANGLE, "Angle round the wrap from its slack end.")
            .detail();

    private Friction() {}

    /** The capstan equation of Euler and Eytelwein, less 1: the tension gained over the slack one, exact when small. */
    public static double tensionGain(double coefficient, double wrap) {
        return Math.expm1(coefficient * wrap);
    }
}
