package org.linkwork.dsl.internal.syntax;

import org.linkwork.core.quantity.Unit;
import org.linkwork.core.quantity.Units;
import org.linkwork.dsl.mech.NumberLiteral;

/** Reads the numbers and units of the text. */
public final class Literals {
    private Literals() {}

    /** The unit of a literal; a UnitException when it cannot be read. */
    public static Unit unit(NumberLiteral literal) {
        return literal.getUnit() == null ? Unit.ONE : Units.of(plain(literal.getUnit()));
    }

    /** The number of a literal as written, before its unit applies. */
    public static double number(NumberLiteral literal) {
        return Double.parseDouble(plain(literal.getDigits()));
    }

    static boolean isUnit(String word) {
        return Units.named(word).isPresent();
    }

    private static String plain(String written) {
        StringBuilder plain = new StringBuilder();
        for (char c : written.replace('˚', '°').toCharArray()) {
            String symbol = Characters.symbol(c);
            plain.append(symbol.isEmpty() ? String.valueOf(c) : symbol);
        }
        return plain.toString();
    }
}
