package org.linkwork.export.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.core.report.Table;
import org.linkwork.core.study.Study;
import org.linkwork.export.Position;

/** A study's results as people read them: rounded, in the file's own units. Terminal, page and view all show this. */
public final class Summary {
    private static final int MOST_HEADLINES = 60;

    private final Study study;
    private final Position position;
    private final Noise noise = new Noise();

    /** One result. {@code min} and {@code max} are empty unless it is a series; {@code over} then names its input. */
    public record Row(ResultKey key, String value, String min, String max, String unit, String over) {}

    /** A table with its cells as text. */
    public record Grid(String title, List<String> columns, List<List<String>> rows) {}

    public Summary(Study study, Position position) {
        this.study = study;
        this.position = position;
    }

    /** The names of the results that belong in a short summary: the first headlines, and the outputs. */
    public Set<String> brief() {
        Stream<Result> headlines =
                study.report().results().stream().filter(result -> result.key().isHeadline());
        return Stream.concat(headlines.limit(MOST_HEADLINES), study.outputs().stream())
                .map(Result::name)
                .collect(Collectors.toSet());
    }

    public List<Row> rows(Predicate<Result> wanted) {
        List<Result> results = study.results().stream().filter(wanted).toList();
        Set<String> outputs = study.outputs().stream().map(Result::name).collect(Collectors.toSet());
        // An output may be of any size, which tells nothing of the rounding in the machine's own results.
        results.stream().filter(result -> !outputs.contains(result.name())).forEach(this::see);
        return results.stream().map(this::row).toList();
    }

    private void see(Result result) {
        if (result instanceof Series series) {
            noise.see(series.min().value(), series.key().measure());
            noise.see(series.max().value(), series.key().measure());
        } else if (result instanceof Result.Scalar scalar) {
            noise.see(scalar.value(), scalar.key().measure());
        }
    }

    public List<Grid> tables(Predicate<Table> wanted) {
        return study.report().tables(position.main(study)).stream()
                .filter(wanted)
                .map(this::grid)
                .toList();
    }

    private Row row(Result result) {
        ResultKey key = result.key();
        Unit unit = key.unit(study.units());
        if (result instanceof Series series) {
            Domain domain = series.domain();
            String over = domain.name() + " = " + inputUnit(domain).format(position.on(domain));
            return new Row(
                    key,
                    number(series.at(position.on(domain)), key, unit),
                    number(series.min().value(), key, unit),
                    number(series.max().value(), key, unit),
                    unit.symbol(),
                    over);
        }
        if (result instanceof Result.Scalar scalar) {
            String symbol = Double.isFinite(scalar.value()) ? unit.symbol() : "";
            return new Row(key, number(scalar.value(), key, unit), "", "", symbol, "");
        }
        String word = result instanceof Result.Flag flag ? flag.value() ? "yes" : "no" : ((Result.Word) result).value();
        return new Row(key, word, "", "", "", "");
    }

    private Unit inputUnit(Domain domain) {
        return study.find(domain.name())
                .map(input -> input.key().unit(study.units()))
                .orElseGet(() -> study.units().unit(domain.measure()));
    }

    private String number(double si, ResultKey key, Unit unit) {
        return Numbers.format(unit.fromSi(noise.without(si, key.measure())));
    }

    private Grid grid(Table table) {
        table.rows().stream().flatMap(List::stream).forEach(cell -> {
            if (cell instanceof Table.Amount amount) {
                noise.see(amount.si(), amount.measure());
            }
        });
        List<List<String>> rows = new ArrayList<>();
        for (List<Table.Cell> row : table.rows()) {
            rows.add(row.stream().map(this::cell).toList());
        }
        return new Grid(table.title(), table.columns(), rows);
    }

    private String cell(Table.Cell cell) {
        return cell instanceof Table.Amount amount
                ? study.units().format(noise.without(amount.si(), amount.measure()), amount.measure())
                : cell.format(study.units());
    }
}
