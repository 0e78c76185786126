package org.linkwork.core.schema;

import java.util.List;
import org.linkwork.core.value.Words;

/** What follows an element's kind. */
public sealed interface Head {
    /** Nothing: {@code dwell}. */
    record None() implements Head {}

    /** A new name: {@code link crank}. */
    record Name(boolean optional) implements Head {}

    /** A word from a list: {@code rise cycloidal}. */
    record Word(List<String> words, boolean optional) implements Head {
        public static <E extends Enum<E>> Word of(Class<E> options) {
            return new Word(Words.of(options), false);
        }
    }

    /** Other elements, separated by commas: {@code drive crank}, {@code mesh sun, planet}. */
    record Targets(References references) implements Head {}
}
