package org.linkwork.export.internal;

import java.util.ArrayList;
import java.util.List;

/** Lines up cells for a terminal. */
public final class Columns {
    private Columns() {}

    /** {@code sides} has an 'r' for each column that is set to the right. */
    public static List<String> align(List<List<String>> rows, String sides) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], Terminal.width(row.get(i)));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - Terminal.width(row.get(i)));
                boolean right = i < sides.length() && sides.charAt(i) == 'r';
                line.append(i == 0 ? "" : "  ").append(right ? padding + row.get(i) : row.get(i) + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
