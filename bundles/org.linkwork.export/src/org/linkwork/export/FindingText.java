package org.linkwork.export;

import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.export.internal.Terminal;

/** A finding for a terminal: its place and message, the source line, a caret and a hint. */
public final class FindingText {
    /** Of a longer line, this many characters are shown on each side of the place. */
    private static final int CONTEXT = 100;

    private static final String INDENT = "    ";

    private FindingText() {}

    public static String of(Finding finding) {
        StringBuilder text = new StringBuilder(headline(finding)).append('\n').append(excerpt(finding.location()));
        if (!finding.hint().isEmpty()) {
            text.append(INDENT).append("hint: ").append(finding.hint()).append('\n');
        }
        for (Finding.Related related : finding.related()) {
            text.append(place(related.location()))
                    .append("note: ")
                    .append(related.message())
                    .append('\n');
            text.append(excerpt(related.location()));
        }
        return Terminal.printable(text.toString());
    }

    /** {@code file:line:column: error[code]: message}. */
    public static String headline(Finding finding) {
        return place(finding.location()) + finding.severity().word() + "[" + finding.code() + "]: " + finding.message();
    }

    private static String place(Location location) {
        return location.file() + ":" + location.line() + ":" + location.column() + ": ";
    }

    private static String excerpt(Location location) {
        String line = location.sourceLine();
        if (line.isBlank()) {
            return "";
        }
        int start = Math.max(0, Math.min(line.length(), location.column() - 1));
        int from = Math.max(0, start - CONTEXT);
        int to = Math.min(line.length(), start + CONTEXT);
        String before = (from > 0 ? "..." : "") + line.substring(from, start);
        String after = line.substring(start, to) + (to < line.length() ? "..." : "");
        String marked = line.substring(start, Math.min(to, start + location.length()));
        StringBuilder under = new StringBuilder();
        before.codePoints()
                .forEach(c -> under.append(c == '\t' ? "\t" : " ".repeat(Terminal.width(Character.toString(c)))));
        under.append("^".repeat(Math.max(1, Terminal.width(marked))));
        return INDENT + before + after + "\n" + INDENT + under + "\n";
    }
}
