package org.linkwork.export.internal.manual;

import java.util.List;
import java.util.stream.Collectors;

/** Builds a Markdown page from blocks. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    Markdown heading(int level, String title) {
        return block("#".repeat(level) + " " + title);
    }

    Markdown block(String block) {
        if (!block.isBlank()) {
            text.append(text.isEmpty() ? "" : "\n").append(block.strip()).append('\n');
        }
        return this;
    }

    /** Nothing is written when there are no rows. */
    Markdown table(List<String> columns, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return this;
        }
        String rule = row(columns.stream().map(column -> "---").toList());
        return block(row(columns) + rule + rows.stream().map(Markdown::row).collect(Collectors.joining()));
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
