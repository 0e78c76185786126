package org.linkwork.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.linkwork.analysis.design.Sweep;
import org.linkwork.analysis.design.SweepRow;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.study.Parameter;
import org.linkwork.export.CsvRows;

/** Streams a sweep as CSV: the varied parameters, the results, and why a variant has none. */
final class SweepTable {
    private final Console console;
    private final CsvRows csv;
    private final int resultCount;
    private long faulty;

    /** Writes the header. Without {@code keys} the results' units are unknown. */
    SweepTable(Console console, List<Parameter> parameters, List<String> results, Optional<List<ResultKey>> keys)
            throws IOException {
        this.console = console;
        csv = new CsvRows(console.out());
        resultCount = results.size();
        for (Parameter parameter : parameters) {
            csv.text(CsvRows.heading(parameter.name(), parameter.measure()));
        }
        for (int i = 0; i < resultCount; i++) {
            csv.text(CsvRows.heading(
                    results.get(i), keys.isPresent() ? keys.get().get(i).measure() : Measure.NUMBER));
        }
        csv.text("fault").endRow();
    }

    void print(Sweep sweep) {
        // Rows that scroll by on a terminal are their own progress.
        try (ProgressLine progress =
                new ProgressLine(console, ProgressLine.isTerminal(2) && !ProgressLine.isTerminal(1))) {
            sweep.run(row -> {
                write(row);
                long done = row.index() + 1;
                if (progress.show(() -> done + " of " + sweep.size() + " variants (" + 100 * done / sweep.size() + "%)")
                        && console.out().checkError()) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException outputClosed) {
            return;
        }
        if (faulty > 0) {
            console.say(faulty + " of " + Phrases.count(sweep.size(), "variant")
                    + " gave no results; the last column says why.");
        }
    }

    private void write(SweepRow row) {
        try {
            for (double value : row.values()) {
                csv.number(value);
            }
            if (row.fault().isPresent()) {
                faulty++;
                for (int i = 0; i < resultCount; i++) {
                    csv.text("");
                }
                csv.text(row.fault().get().code() + ": " + row.fault().get().message());
            } else {
                for (Result result : row.results()) {
                    write(result);
                }
                csv.text("");
            }
            csv.endRow();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void write(Result result) throws IOException {
        if (result instanceof Result.Scalar scalar) {
            csv.number(scalar.value());
        } else {
            csv.text(
                    result instanceof Result.Word word
                            ? word.value()
                            : Boolean.toString(((Result.Flag) result).value()));
        }
    }
}
