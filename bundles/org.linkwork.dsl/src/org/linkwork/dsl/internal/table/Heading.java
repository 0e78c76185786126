package org.linkwork.dsl.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.quantity.UnitException;
import org.linkwork.core.quantity.Units;

/** The heading of a column: {@code angle (deg)}, {@code angle [deg]}, {@code angle / deg}, {@code angle_deg}. */
record Heading(String text, String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*)[(\\[](.+)[)\\]]");
    private static final Pattern SEPARATOR = Pattern.compile(" in | ?/ ?|, ?|_| ");

    /** Takes the cell in the row of headings, and that in a row of units below it, which may be empty. */
    static Heading read(String text, String unitBelow) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            return new Heading(
                    text, bracketed.group(1).strip(), bracketed.group(2).strip());
        }
        if (!unitBelow.isEmpty()) {
            return new Heading(text, text, bare(unitBelow));
        }
        for (Matcher separator = SEPARATOR.matcher(text); text.length() < 200 && separator.find(); ) {
            if (isUnit(text.substring(separator.end()))) {
                return new Heading(text, text.substring(0, separator.start()), text.substring(separator.end()));
            }
        }
        // One letter is more likely a symbol, such as t for time, than a unit.
        return new Heading(text, text, isUnit(text) && (text.length() > 1 || text.equals("°")) ? text : "");
    }

    /** A unit without the brackets that a row of units may give it. */
    static String bare(String unit) {
        return unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
    }

    /** A unit as the language writes it: tables also have "N m", "N.m" and "N-m". */
    static String spelling(String unit) {
        return unit.replaceAll(" ?([*/·]) ?", "$1").replaceAll("(?<=\\p{L})[ .-](?=\\p{L})", "*");
    }

    static boolean isUnit(String text) {
        try {
            return !Units.of(spelling(text)).equals(Unit.ONE) && !text.equals("1");
        } catch (UnitException notOne) {
            return false;
        }
    }

    boolean isCalled(String wanted) {
        return name.equalsIgnoreCase(wanted) || text.equalsIgnoreCase(wanted);
    }
}
