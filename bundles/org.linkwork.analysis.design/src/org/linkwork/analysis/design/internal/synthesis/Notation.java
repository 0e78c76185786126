package org.linkwork.analysis.design.internal.synthesis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Unit;

/**
 * Writes values as the language reads them, to about seven figures of a mechanism's size.
 *
 * @param size a typical length of the mechanism, in metres
 */
record Notation(Unit unit, double size) {
    private static final int FIGURES = 7;

    String length(double si) {
        return decimal(unit.fromSi(si), FIGURES - 1 - magnitude()) + " " + unit.symbol();
    }

    String point(Vec2 point) {
        return "(" + length(point.x()) + ", " + length(point.y()) + ")";
    }

    /** What rounding the dimensions may move a point by, with room for poor transmission. */
    String tolerance() {
        return length(unit.toSi(Math.pow(10, magnitude() - 4)));
    }

    static String angle(double radians) {
        return decimal(Math.toDegrees(radians), 6) + " deg";
    }

    /** For a sentence. */
    static String roughly(double radians) {
        return decimal(Math.toDegrees(radians), 1) + " deg";
    }

    private int magnitude() {
        return (int) Math.floor(Math.log10(unit.fromSi(size)));
    }

    private static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
