package org.linkwork.dsl.internal.value;

import java.util.List;
import java.util.function.Function;

/**
 * A function of the language.
 *
 * @param form how it is called, such as {@code atan2(y, x)}
 * @param least the fewest arguments it takes
 */
public record Builtin(String form, int least, int most, String meaning, Function<List<Datum>, Datum> body) {
    public String name() {
        return form.substring(0, form.indexOf('('));
    }
}
