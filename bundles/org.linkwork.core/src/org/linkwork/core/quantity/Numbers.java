package org.linkwork.core.quantity;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    public static final int USUAL_FIGURES = 6;

    private Numbers() {}

    public static String format(double value) {
        return format(value, USUAL_FIGURES);
    }

    /** Rounded to significant figures with no trailing zeros. NaN is "undefined" and an infinity "unbounded". */
    public static String format(double value, int figures) {
        if (Double.isNaN(value)) {
            return "undefined";
        }
        if (Double.isInfinite(value)) {
            return "unbounded";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(figures)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -5 && exponent < 10) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
