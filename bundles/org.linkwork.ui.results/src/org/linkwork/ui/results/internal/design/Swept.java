package org.linkwork.ui.results.internal.design;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.DefaultXYDataset;
import org.linkwork.analysis.design.Sweep;
import org.linkwork.analysis.design.SweepRow;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.internal.paint.Palette;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.export.CsvRows;
import org.linkwork.export.internal.chart.Charts;
import org.linkwork.ui.results.internal.plot.ChartSource;

/**
 * A finished sweep of one result.
 *
 * @param spans the parameter of the curves, if there is one, and then that along the axis
 * @param key the result's measure and unit
 */
record Swept(Study study, List<Span> spans, String expression, ResultKey key, List<SweepRow> rows) {
    static final int MOST_CURVES = 8;
    private static final int MOST_VALUES = 10_000;

    /** Throws a UsageException unless the spans can be plotted. */
    static void requireFits(List<Span> asked) {
        List<Span> spans = ordered(asked);
        if (spans.size() > 2 || spans.get(spans.size() - 1).count() > MOST_VALUES) {
            throw new UsageException(
                    "A plot takes two parameters and " + MOST_VALUES + " values. For more, use 'linkwork sweep'.");
        }
        if (spans.size() == 2 && spans.get(0).count() > MOST_CURVES) {
            throw new UsageException("Give one of the two at most " + MOST_CURVES + " values. Each is a curve.");
        }
    }

    static Swept run(Subject subject, Question question, Progress progress) {
        List<Span> spans = ordered(question.spans());
        Sweep sweep = new Sweep(
                subject.compile(spans, question.expression()),
                spans.stream().map(Span::axis).toList());
        List<SweepRow> rows = new ArrayList<>();
        sweep.run(row -> {
            rows.add(row);
            progress.report(rows.size(), (int) sweep.size(), sweep.size() + " variants");
        });
        Result sample = rows.stream()
                .flatMap(row -> row.results().stream())
                .findFirst()
                .orElseThrow(() -> new UsageException("No variant gives a result: "
                        + rows.get(0).fault().orElseThrow().message()));
        if (sample instanceof Result.Word) {
            throw new UsageException(question.expression() + " is a word. Only numbers can be plotted.");
        }
        return new Swept(subject.study(), spans, question.expression(), sample.key(), rows);
    }

    ChartSource source() {
        return new ChartSource(study.name() + " sweep", this::chart, this::write);
    }

    /** How many variants there were, and why any are missing from the curves. */
    String caption() {
        List<Finding> faults =
                rows.stream().flatMap(row -> row.fault().stream()).toList();
        String all = study.name() + ": " + Phrases.count(rows.size(), "variant");
        return faults.isEmpty()
                ? all
                : all + "; " + faults.size() + " give no result, as when "
                        + faults.get(0).message();
    }

    private JFreeChart chart(Palette palette) {
        Span along = spans.get(spans.size() - 1);
        Unit xUnit = along.parameter().unit();
        Unit yUnit = key.unit(study.units());
        DefaultXYDataset data = new DefaultXYDataset();
        for (int first = 0; first < rows.size(); first += along.count()) {
            List<SweepRow> curve = rows.subList(first, first + along.count());
            Parameter family = spans.get(0).parameter();
            data.addSeries(
                    family.name() + " = " + family.unit().format(curve.get(0).values()[0], 12), new double[][] {
                        curve.stream()
                                .mapToDouble(row -> xUnit.fromSi(row.values()[spans.size() - 1]))
                                .toArray(),
                        curve.stream()
                                .mapToDouble(row -> yUnit.fromSi(value(row)))
                                .toArray()
                    });
        }
        return Charts.of(
                study.name(),
                Charts.label(along.parameter().name(), xUnit),
                Charts.label(expression, yUnit),
                data,
                palette);
    }

    private void write(CsvRows csv) throws IOException {
        for (Span span : spans) {
            csv.text(CsvRows.heading(span.parameter().name(), span.parameter().measure()));
        }
        csv.row(List.of(CsvRows.heading(expression, key.measure()), "fault"));
        for (SweepRow row : rows) {
            for (double value : row.values()) {
                csv.number(value);
            }
            csv.number(value(row))
                    .text(row.fault()
                            .map(fault -> fault.code() + ": " + fault.message())
                            .orElse(""))
                    .endRow();
        }
    }

    /** NaN leaves a gap; yes and no are 1 and 0. */
    private static double value(SweepRow row) {
        for (Result result : row.results()) {
            if (result instanceof Result.Flag flag) {
                return flag.value() ? 1 : 0;
            }
            if (result instanceof Result.Scalar scalar && Double.isFinite(scalar.value())) {
                return scalar.value();
            }
        }
        return Double.NaN;
    }

    /** The parameter with more values runs along the axis. */
    private static List<Span> ordered(List<Span> spans) {
        return spans.stream().sorted(Comparator.comparingInt(Span::count)).toList();
    }
}
