package org.linkwork.core.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How the language spells enum constants: {@code MODIFIED_SINE} is {@code modifiedSine}. */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        String[] parts = constant.name().toLowerCase(Locale.ROOT).split("_");
        StringBuilder word = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            word.append(Character.toUpperCase(parts[i].charAt(0))).append(parts[i].substring(1));
        }
        return word.toString();
    }

    public static <E extends Enum<E>> List<String> of(Class<E> options) {
        return Arrays.stream(options.getEnumConstants()).map(Words::of).toList();
    }

    public static <E extends Enum<E>> Optional<E> constant(Class<E> options, String word) {
        return Arrays.stream(options.getEnumConstants())
                .filter(option -> of(option).equals(word))
                .findFirst();
    }
}
