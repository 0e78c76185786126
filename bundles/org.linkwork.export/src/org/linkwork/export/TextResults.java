package org.linkwork.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.WordUtils;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.study.Study;
import org.linkwork.core.study.Verdict;
import org.linkwork.export.internal.Columns;
import org.linkwork.export.internal.Terminal;
import org.linkwork.export.internal.summary.Summary;

/** Results for a terminal, in the file's own units. */
public final class TextResults {
    private static final int WRAP = 100;

    private final Study study;
    private final boolean everything;
    private final StringBuilder text = new StringBuilder();

    private TextResults(Study study, boolean everything) {
        this.study = study;
        this.everything = everything;
    }

    /** The headline results and the outputs, or with {@code everything} all results and tables. */
    public static String of(Study study, Position position, boolean everything) {
        return new TextResults(study, everything).write(new Summary(study, position));
    }

    private String write(Summary summary) {
        text.append((study.kind() + " " + study.variant()).strip())
                .append(' ')
                .append(study.name())
                .append('\n');
        study.documentation().lines().forEach(line -> text.append(("  " + line).stripTrailing())
                .append('\n'));
        block(study.report().notes().stream()
                .flatMap(note -> WordUtils.wrap(note, WRAP, "\n", false).lines())
                .toList());
        Set<String> brief = summary.brief();
        List<Summary.Row> rows = summary.rows(result -> everything || brief.contains(result.name()));
        Map<String, List<Summary.Row>> byInput = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        rows.forEach(row ->
                byInput.computeIfAbsent(row.over(), over -> new ArrayList<>()).add(row));
        byInput.forEach(this::results);
        summary.tables(table -> everything || table.isHeadline()).forEach(this::table);
        verdicts(study.verdicts());
        int hidden = study.results().size() - rows.size();
        if (hidden > 0) {
            block(List.of("--all shows " + Phrases.count(hidden, "more result") + "."));
        }
        return Terminal.printable(text.toString());
    }

    private void results(String over, List<Summary.Row> rows) {
        List<List<String>> cells = new ArrayList<>();
        if (over.isEmpty()) {
            rows.forEach(row -> cells.add(List.of(row.key().name(), (row.value() + " " + row.unit()).strip())));
            block(Columns.align(cells, "ll"));
        } else {
            cells.add(List.of("", "at " + over, "min", "max"));
            rows.forEach(row -> cells.add(List.of(row.key().name(), row.value(), row.min(), row.max(), row.unit())));
            block(Columns.align(cells, "lrrrl"));
        }
    }

    private void table(Summary.Grid grid) {
        List<List<String>> cells = new ArrayList<>(List.of(grid.columns()));
        cells.addAll(grid.rows());
        List<String> lines = new ArrayList<>(List.of(grid.title()));
        Columns.align(cells, "").forEach(line -> lines.add("  " + line));
        block(lines);
    }

    private void verdicts(List<Verdict> verdicts) {
        List<String> lines = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            if (everything || !verdict.holds()) {
                String found = verdict.found().isEmpty() ? "" : "  (" + verdict.found() + ")";
                lines.add((verdict.holds() ? "holds  " : "FAILS  ") + verdict.text() + found);
            }
        }
        if (!verdicts.isEmpty()) {
            long held = verdicts.stream().filter(Verdict::holds).count();
            lines.add(held + " of " + Phrases.count(verdicts.size(), "check") + " passed.");
        }
        block(lines);
    }

    private void block(List<String> lines) {
        if (!lines.isEmpty()) {
            text.append('\n');
            lines.forEach(line -> text.append("  ").append(line).append('\n'));
        }
    }
}
