package org.linkwork.dsl;

import java.util.List;
import java.util.Random;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.internal.syntax.Scanner;

/** Damages one text at random. */
final class Mutator {
    private static final List<String> INSERTS = List.of(
            "{", "}", "(", ")", "[", "]", ",", ".", "=", "-", "^", "/", "\n", "\"", "/*", "at", "on", "param", "place",
            "join", "for", "not", "frame", "input", "mm", "deg", "²", "%", "\u0007", "😀");
    private static final List<String> NUMBERS = List.of(
            "0", "0", "-1", "1", "1e-300", "1e300", "1e-55", "1e29", "1e-9", "1e9", "1e-3", "1e4", "0.5", "90", "360");

    private final String text;
    private final Random random;
    private final List<Lexeme> visible;

    Mutator(String text, Random random) {
        this.text = text;
        this.random = random;
        visible =
                Scanner.scan(text).stream().filter(lexeme -> !lexeme.isHidden()).toList();
    }

    /** With a word or a line lost, doubled or changed. */
    String words() {
        Lexeme target = pick(visible);
        int lineStart = text.lastIndexOf('\n', target.start()) + 1;
        int lineEnd = text.indexOf('\n', target.start()) + 1;
        return switch (random.nextInt(7)) {
            case 0 -> replace(text, target, "");
            case 1 -> replace(text, target, pick(INSERTS) + " " + target.text());
            case 2 -> replace(text, target, pick(visible).text());
            case 3 -> text.substring(0, target.end());
            case 4 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 5 -> text.substring(0, lineEnd) + text.substring(lineStart);
            default -> replace(text, target, pickOf(target.role()).text());
        };
    }

    /** With a number made zero, negative, huge or tiny, or with two swapped. */
    String numbers() {
        Lexeme one = pickOf(Role.NUMBER);
        Lexeme other = pickOf(Role.NUMBER);
        Lexeme first = one.start() < other.start() ? one : other;
        Lexeme second = first == one ? other : one;
        return switch (first == second ? 1 : random.nextInt(6)) {
            case 0 -> replace(replace(text, second, first.text()), first, second.text());
            case 1 -> replace(text, one, "-" + one.text());
            default -> replace(text, one, pick(NUMBERS));
        };
    }

    private Lexeme pickOf(Role role) {
        List<Lexeme> found =
                visible.stream().filter(lexeme -> lexeme.role() == role).toList();
        return pick(found.isEmpty() ? visible : found);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static String replace(String text, Lexeme lexeme, String replacement) {
        return text.substring(0, lexeme.start()) + replacement + text.substring(lexeme.end());
    }
}
