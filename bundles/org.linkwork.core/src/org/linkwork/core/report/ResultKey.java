package org.linkwork.core.report;

import java.util.List;
import java.util.Optional;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.quantity.Units;

/**
 * Declares a result once, for reports, completion and the manual.
 *
 * @param pattern the name as declared, where a part in angle brackets stands for an element: {@code <link>.omega}
 * @param name the pattern with those parts filled in
 * @param isHeadline whether it belongs in a short summary
 * @param fixedUnit the unit it is always shown in, or empty to follow the file
 * @param words all that a word result can be, or empty when they cannot be listed
 */
public record ResultKey(
        String pattern,
        String name,
        Form form,
        Measure measure,
        String meaning,
        boolean isHeadline,
        String fixedUnit,
        List<String> words) {

    /** Which sort of {@link Result} a key names. */
    public enum Form {
        NUMBER,
        WORD,
        FLAG,
        SERIES
    }

    public static ResultKey number(String pattern, Measure measure, String meaning) {
        return new ResultKey(pattern, pattern, Form.NUMBER, measure, meaning, true, "", List.of());
    }

    public static ResultKey series(String pattern, Measure measure, String meaning) {
        return new ResultKey(pattern, pattern, Form.SERIES, measure, meaning, true, "", List.of());
    }

    public static ResultKey word(String pattern, String meaning) {
        return new ResultKey(pattern, pattern, Form.WORD, Measure.NUMBER, meaning, true, "", List.of());
    }

    public static ResultKey flag(String pattern, String meaning) {
        return new ResultKey(pattern, pattern, Form.FLAG, Measure.NUMBER, meaning, true, "", List.of());
    }

    /** With the next open part filled in. */
    public ResultKey of(String element) {
        String filled = name.substring(0, name.indexOf('<')) + element + name.substring(name.indexOf('>') + 1);
        return new ResultKey(pattern, filled, form, measure, meaning, isHeadline, fixedUnit, words);
    }

    /** With another measure, for a result that is linear in one model and angular in the next. */
    public ResultKey as(Measure other) {
        return new ResultKey(pattern, name, form, other, meaning, isHeadline, fixedUnit, words);
    }

    /** Left out of short summaries. */
    public ResultKey detail() {
        return headline(false);
    }

    public ResultKey headline(boolean shown) {
        return new ResultKey(pattern, name, form, measure, meaning, shown, fixedUnit, words);
    }

    /** Always shown in this unit, such as "rpm". */
    public ResultKey shownIn(String unit) {
        return new ResultKey(pattern, name, form, measure, meaning, isHeadline, unit, words);
    }

    /** For a word that is always one of these. */
    public ResultKey oneOf(List<String> options) {
        return new ResultKey(pattern, name, form, measure, meaning, isHeadline, fixedUnit, List.copyOf(options));
    }

    /** The unit to show this result in. */
    public Unit unit(DisplayUnits units) {
        return Optional.of(fixedUnit)
                .filter(unit -> !unit.isEmpty())
                .map(Units::of)
                .orElseGet(() -> units.unit(measure));
    }
}
