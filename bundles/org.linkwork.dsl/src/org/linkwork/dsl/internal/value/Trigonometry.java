package org.linkwork.dsl.internal.value;

import java.util.function.DoubleUnaryOperator;

/**
 * The circular functions. Of a single angle they are exact at quarter turns, so that tan(90 deg) and 1 / sin(180 deg)
 * have no value, not a huge one. Of a series they keep their rounding, which that of a dividend may cancel.
 */
enum Trigonometry {
    SIN(Math::sin),
    COS(Math::cos),
    TAN(Math::tan);

    /** Beyond this many radians an angle's direction is known to fewer than six figures. */
    private static final double LARGEST = 1e10;

    private final DoubleUnaryOperator function;

    Trigonometry(DoubleUnaryOperator function) {
        this.function = function;
    }

    double ofSample(double radians) {
        return Math.abs(radians) > LARGEST ? Double.NaN : function.applyAsDouble(Switches.phase(radians));
    }

    double ofSingle(double radians) {
        double value = ofSample(radians);
        double rounding = 2 * Math.ulp(radians);
        if (Math.abs(value) <= rounding) {
            return 0;
        }
        return Math.abs(value) * rounding >= 1 ? Double.NaN : value;
    }
}
