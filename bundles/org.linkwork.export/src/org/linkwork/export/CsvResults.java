package org.linkwork.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linkwork.core.report.Result;

/**
 * Results as CSV: for each input of a model a table with a column per series, or for a model with no series a table of
 * its plain results. A blank line parts tables.
 */
public final class CsvResults {
    private final CsvRows rows;
    private final boolean namesModels;
    private boolean started;

    /** With {@code namesModels}, each table's first column holds its model's name. */
    public CsvResults(Writer out, boolean namesModels) throws IOException {
        rows = new CsvRows(out);
        this.namesModels = namesModels;
    }

    public void add(Readings readings) throws IOException {
        Map<String, List<Readings.Sampled>> byInput = new LinkedHashMap<>();
        for (Readings.Sampled sampled : readings.series()) {
            String input = sampled.series().domain().name();
            List<Readings.Sampled> columns = byInput.computeIfAbsent(input, name -> new ArrayList<>());
            columns.add(sampled.series().name().equals(input) ? 0 : columns.size(), sampled);
        }
        for (List<Readings.Sampled> columns : byInput.values()) {
            series(readings, columns);
        }
        if (byInput.isEmpty()) {
            plain(readings);
        }
    }

    private void series(Readings readings, List<Readings.Sampled> columns) throws IOException {
        header(columns.stream()
                .map(column -> CsvRows.heading(
                        column.series().name(), column.series().key().measure()))
                .toList());
        for (int i = 0; i < columns.get(0).samples().length; i++) {
            startRow(readings.study().name());
            for (Readings.Sampled column : columns) {
                rows.number(column.samples()[i]);
            }
            rows.endRow();
        }
    }

    private void plain(Readings readings) throws IOException {
        header(List.of("result", "value", "unit"));
        for (Result result : readings.plain()) {
            startRow(readings.study().name());
            rows.text(result.name());
            if (result instanceof Result.Word word) {
                rows.text(word.value());
            } else if (result instanceof Result.Flag flag) {
                rows.text(Boolean.toString(flag.value()));
            } else {
                rows.number(((Result.Scalar) result).value());
            }
            rows.text(result.key().measure().siUnit()).endRow();
        }
    }

    private void header(List<String> headings) throws IOException {
        if (started) {
            rows.endRow();
        }
        started = true;
        startRow("model");
        rows.row(headings);
    }

    private void startRow(String model) throws IOException {
        if (namesModels) {
            rows.text(model);
        }
    }
}
