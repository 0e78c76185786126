package org.linkwork.export.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Coordinates for drawing files: fixed decimals, no exponent, no trailing zeros. */
public final class Decimals {
    private Decimals() {}

    public static String of(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Metres as millimetres, to the picometre. */
    public static String millimetres(double metres) {
        return of(metres * 1000, 9);
    }
}
