package org.linkwork.dsl.internal.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number in a table.
 *
 * @param digits its sign and digits, with whatever points, commas and spaces they have
 * @param exponent such as "e-3", or empty
 * @param unit what follows it, or empty
 */
record Cell(String digits, String exponent, String unit) {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:[.,]?\\d)(?:[\\d.,]|[ '](?=\\d{3}))*+)([eE][-+]?\\d+)? ?([\\p{L}°%].*)?");

    static Optional<Cell> read(String text) {
        Matcher matcher = NUMBER.matcher(text.replace('−', '-').replace('–', '-'));
        if (text.length() > 100 || !matcher.matches()) {
            return Optional.empty();
        }
        String unit = Objects.requireNonNullElse(matcher.group(3), "");
        return unit.isEmpty() || Heading.isUnit(unit)
                ? Optional.of(new Cell(
                        matcher.group(1).replaceAll("[ ']", ""),
                        Objects.requireNonNullElse(matcher.group(2), ""),
                        unit))
                : Optional.empty();
    }
}
