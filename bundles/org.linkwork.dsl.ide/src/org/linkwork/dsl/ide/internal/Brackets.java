package org.linkwork.dsl.ide.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Scanner;

/** Brackets outside comments and strings. */
public final class Brackets {
    private Brackets() {}

    /** The offset of the innermost bracket that is open at an offset, or -1. */
    public static int opener(String text, int offset) {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme token : Scanner.scan(text.substring(0, offset))) {
            if (opens(token)) {
                open.push(token);
            } else if (token.is("}")) {
                while (!open.isEmpty() && !open.peek().is("{")) {
                    open.pop();
                }
                open.poll();
            } else if (closes(token) && !open.isEmpty() && !open.peek().is("{")) {
                open.pop();
            }
        }
        return open.isEmpty() ? -1 : open.peek().start();
    }

    /** How many more braces open than close. */
    public static int openBraces(String text) {
        return openBraces(Scanner.scan(text));
    }

    public static int openBraces(List<Lexeme> tokens) {
        return unclosed(tokens, "{", "}");
    }

    /** How many more times a bracket opens than closes. */
    public static int unclosed(String text, String opener, String closer) {
        return unclosed(Scanner.scan(text), opener, closer);
    }

    private static int unclosed(List<Lexeme> tokens, String opener, String closer) {
        return tokens.stream()
                .mapToInt(token -> token.is(opener) ? 1 : token.is(closer) ? -1 : 0)
                .sum();
    }

    /** Whether a bracket typed at an offset would be one, and not part of a comment or a string. */
    public static boolean isCode(String text, int offset) {
        return Scanner.scan(text.substring(0, offset) + "(" + text.substring(offset)).stream()
                .anyMatch(token -> token.start() == offset && token.is("("));
    }

    public static boolean startsWithCloser(String text) {
        return !text.isBlank() && ")]}".indexOf(text.strip().charAt(0)) >= 0;
    }

    public static boolean opens(Lexeme token) {
        return token.is("(") || token.is("[") || token.is("{");
    }

    public static boolean closes(Lexeme token) {
        return token.is(")") || token.is("]") || token.is("}");
    }
}
