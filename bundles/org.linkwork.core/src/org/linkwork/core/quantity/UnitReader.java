package org.linkwork.core.quantity;

/** Reads products, quotients and powers of simple units, left to right. */
final class UnitReader {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String TIMES = "*·⋅×";
    private static final int LONGEST = 64;

    private final String text;
    private int next;

    UnitReader(String text) {
        this.text = text;
    }

    Unit read() {
        if (text.length() > LONGEST) {
            throw new UnitException("a unit is at most " + LONGEST + " characters long", "");
        }
        Unit unit = product();
        if (next < text.length() || unit.factor() == 0 || !Double.isFinite(unit.factor())) {
            throw malformed();
        }
        return unit;
    }

    private Unit product() {
        Unit unit = power();
        while (true) {
            if (take(TIMES)) {
                unit = combine(unit, power(), 1);
            } else if (take("/")) {
                unit = combine(unit, power(), -1);
            } else {
                return unit;
            }
        }
    }

    private Unit power() {
        Unit base = simple();
        int exponent = 1;
        if (take("^")) {
            exponent = (take("-−") ? -1 : 1) * digit("0123456789");
        } else if (sees(SUPERSCRIPTS + "⁻")) {
            exponent = (take("⁻") ? -1 : 1) * digit(SUPERSCRIPTS);
        }
        return combine(Unit.ONE, base, exponent);
    }

    private Unit simple() {
        if (take("(")) {
            Unit inner = product();
            if (!take(")")) {
                throw malformed();
            }
            return inner;
        }
        if (take("1")) {
            return Unit.ONE;
        }
        int from = next;
        while (next < text.length() && (Character.isLetter(text.charAt(next)) || sees("°%"))) {
            next++;
        }
        if (from == next) {
            throw malformed();
        }
        return UnitTable.require(text.substring(from, next));
    }

    private Unit combine(Unit left, Unit right, int exponent) {
        double scale = Math.pow(right.factor(), Math.abs(exponent));
        return new Unit(
                text,
                exponent < 0 ? left.factor() / scale : left.factor() * scale,
                left.dimension().times(right.dimension().power(exponent)));
    }

    private int digit(String digits) {
        if (!sees(digits)) {
            throw malformed();
        }
        return digits.indexOf(text.charAt(next++));
    }

    private boolean sees(String characters) {
        return next < text.length() && characters.indexOf(text.charAt(next)) >= 0;
    }

    private boolean take(String characters) {
        boolean seen = sees(characters);
        if (seen) {
            next++;
        }
        return seen;
    }

    private UnitException malformed() {
        return new UnitException("'" + text + "' is not a unit", "units are written like mm, N*m, m/s^2 or kg*m^2");
    }
}
