package org.linkwork.dsl.internal.format;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.internal.syntax.Scanner;

/**
 * Lays a text out by changing only its white space. The writer's lines stay: a body on one line
 * stays on one, and a body over several gets a line for each of its braces.
 */
final class Layout {
    private static final String INDENT = "  ";
    private static final int MOST_LINE_BREAKS = 3;
    private static final int MOST_PASSES = 20;

    private final String text;
    private final List<Lexeme> items;
    private final String lineEnd;
    private final Spacing spacing;
    private final Columns columns;
    private final BitSet tallBraces = new BitSet();
    private int braces;
    private int brackets;

    private Layout(String text) {
        this.text = text;
        items = items(text);
        lineEnd = lineEnd(text);
        spacing = new Spacing(items);
        columns = new Columns(text, items);
        findTallBodies();
    }

    /** The tidy text; the text itself if tidying would change how it reads. */
    static String tidy(String text) {
        String before = text;
        String after = new Layout(before).write();
        // Tidying one line can undo its alignment with the next, which the following pass then closes.
        for (int pass = 1; pass < MOST_PASSES && !after.equals(before); pass++) {
            before = after;
            after = new Layout(before).write();
        }
        return reading(after).equals(reading(text)) ? after : text;
    }

    /** Every lexeme but the white space, which includes that at the end of a comment. */
    static List<Lexeme> items(String text) {
        return Scanner.scan(text).stream()
                .filter(lexeme -> lexeme.role() != Role.WS)
                .map(Layout::trimmed)
                .toList();
    }

    private static Lexeme trimmed(Lexeme lexeme) {
        String kept = lexeme.text().stripTrailing();
        return lexeme.role() == Role.SL_COMMENT
                ? new Lexeme(lexeme.role(), kept, lexeme.start(), lexeme.start() + kept.length(), false)
                : lexeme;
    }

    private static List<String> reading(String text) {
        return items(text).stream().map(item -> item.role() + item.text()).toList();
    }

    private static String lineEnd(String text) {
        int feed = text.indexOf('\n');
        if (feed < 0) {
            return text.indexOf('\r') < 0 ? "\n" : "\r";
        }
        return text.startsWith("\r", feed - 1) ? "\r\n" : "\n";
    }

    private void findTallBodies() {
        Deque<Integer> open = new ArrayDeque<>();
        int lastLineStart = -1;
        for (int i = 0; i < items.size(); i++) {
            lastLineStart = items.get(i).startsLine() ? i : lastLineStart;
            if (items.get(i).is("{")) {
                open.push(i);
            } else if (items.get(i).is("}") && !open.isEmpty()) {
                int opening = open.pop();
                tallBraces.set(opening, lastLineStart > opening);
                tallBraces.set(i, lastLineStart > opening);
            }
        }
    }

    private String write() {
        StringBuilder out = new StringBuilder(text.startsWith("\uFEFF") ? "\uFEFF" : "");
        for (int i = 0; i < items.size(); i++) {
            Lexeme item = items.get(i);
            braces -= item.is("}") ? 1 : 0;
            brackets -= item.is(")") || item.is("]") ? 1 : 0;
            out.append(i == 0 ? "" : gapBefore(i)).append(text, item.start(), item.end());
            braces += item.is("{") ? 1 : 0;
            brackets += item.is("(") || item.is("[") ? 1 : 0;
        }
        return out.append(items.isEmpty() ? "" : lineEnd).toString();
    }

    private String gapBefore(int index) {
        Lexeme item = items.get(index);
        String written = text.substring(items.get(index - 1).end(), item.start());
        int breaks = Math.min((int) (written + ".").lines().count() - 1, MOST_LINE_BREAKS);
        if (breaks > 0 || needsOwnLine(index)) {
            return lineEnd.repeat(Math.max(breaks, 1)) + INDENT.repeat(Math.max(level(item), 0));
        }
        boolean padded = written.length() > 1 && (item.isHidden() || columns.isAligned(index));
        if (!spacing.spaceBefore(index)) {
            return "";
        }
        return " ".repeat(padded ? written.length() : 1);
    }

    private boolean needsOwnLine(int index) {
        Lexeme left = items.get(index - 1);
        Lexeme item = items.get(index);
        if (item.is("}")) {
            return tallBraces.get(index);
        }
        boolean afterBody = left.is("}") && (braces == 0 || tallBraces.get(index - 1));
        return item.startsMember() && (afterBody || left.is("{") && tallBraces.get(index - 1));
    }

    private int level(Lexeme item) {
        boolean closes = item.is(")") || item.is("]");
        boolean flush = item.startsMember() || item.isHidden() || item.is("{") || item.is("}");
        return braces + brackets + (flush || closes || brackets > 0 ? 0 : 2);
    }
}
