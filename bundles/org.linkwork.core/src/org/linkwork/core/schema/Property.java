package org.linkwork.core.schema;

import java.util.List;
import java.util.Optional;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.value.Law;
import org.linkwork.core.value.Range;
import org.linkwork.core.value.ValueType;

/**
 * One property of a kind of element, and the typed key its value is read by. Optional unless made {@link #required}.
 *
 * @param meaning one line, for completion, hover and the manual
 * @param defaultText the default as people read it, such as "20 deg" or "as drawn"; may be empty
 */
public record Property<T>(
        String name,
        ValueType<T> type,
        String meaning,
        boolean isRequired,
        Optional<T> defaultValue,
        String defaultText) {

    public static <T> Property<T> of(String name, ValueType<T> type, String meaning) {
        return new Property<>(name, type, meaning, false, Optional.empty(), "");
    }

    public static Property<Double> number(String name, Measure measure, String meaning) {
        return number(name, measure, Range.ANY, meaning);
    }

    public static Property<Double> number(String name, Measure measure, Range range, String meaning) {
        return of(name, new ValueType.Real(measure, range), meaning);
    }

    public static Property<Double> positive(String name, Measure measure, String meaning) {
        return number(name, measure, Range.POSITIVE, meaning);
    }

    public static Property<Double> notNegative(String name, Measure measure, String meaning) {
        return number(name, measure, Range.NOT_NEGATIVE, meaning);
    }

    public static Property<Quantity> either(String name, Measure first, Measure second, String meaning) {
        return of(name, new ValueType.Either(List.of(first, second)), meaning);
    }

    public static Property<Integer> count(String name, int least, int most, String meaning) {
        return of(name, new ValueType.Count(Range.closed(least, most)), meaning);
    }

    /** False unless given. */
    public static Property<Boolean> flag(String name, String meaning) {
        return of(name, new ValueType.Truth(), meaning).orElse(false, "false");
    }

    public static <E extends Enum<E>> Property<E> choice(String name, Class<E> options, String meaning) {
        return of(name, new ValueType.Choice<>(options), meaning);
    }

    public static Property<String> reference(String name, List<String> kinds, String meaning) {
        return of(name, new ValueType.Reference(kinds), meaning);
    }

    public static Property<Vec2> pair(String name, Measure measure, String meaning) {
        return of(name, new ValueType.Planar(measure), meaning);
    }

    public static Property<List<Double>> list(String name, Measure measure, Range range, String meaning) {
        return of(name, new ValueType.ListOf<>(new ValueType.Real(measure, range)), meaning);
    }

    public static Property<Law> law(String name, Measure measure, String meaning) {
        return of(name, new ValueType.Function(measure), meaning);
    }

    public Property<T> required() {
        return new Property<>(name, type, meaning, true, Optional.empty(), "");
    }

    /** With a default, in SI, and its spelling. */
    public Property<T> orElse(T value, String text) {
        return new Property<>(name, type, meaning, false, Optional.of(value), text);
    }

    /** With a default that the analysis works out, described in words. */
    public Property<T> otherwise(String text) {
        return new Property<>(name, type, meaning, false, Optional.empty(), text);
    }
}
