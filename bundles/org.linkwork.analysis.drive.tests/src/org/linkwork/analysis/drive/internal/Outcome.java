package org.linkwork.analysis.drive.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.core.schema.ElementBuilder;
import org.linkwork.core.schema.MachineKind;

/** A report under test. Making one checks that its results are declared and that it can be plotted and drawn. */
public record Outcome(Report report) {
    public static final double RPM = Math.PI / 30;
    public static final double DEG = Math.PI / 180;

    public static Outcome of(MachineKind kind, ElementBuilder model) {
        Report report = kind.analysis().analyze(model.build());
        List<String> declared = kind.results().stream().map(ResultKey::pattern).toList();
        report.results()
                .forEach(result -> assertTrue(declared.contains(result.key().pattern()), result.name()));
        Outcome outcome = new Outcome(report);
        report.plots().forEach(plot -> plot.y()
                .forEach(name -> assertTrue(Double.isFinite(outcome.series(name).range()), name)));
        assertTrue(report.mainFigure().orElseThrow().bounds().width() > 0);
        return outcome;
    }

    public static ElementBuilder model(MachineKind kind) {
        return ElementBuilder.of(kind.schema(), "Model");
    }

    /** The code and message of the fault that stops the analysis. */
    public static String fault(MachineKind kind, ElementBuilder model) {
        Diagnostic fault = assertThrows(ModelFault.class, () -> kind.analysis().analyze(model.build()))
                .diagnostic();
        return fault.code().id() + ": " + fault.message();
    }

    /** Agreement to six figures. */
    public static void close(double expected, double actual) {
        assertEquals(expected, actual, 1e-6 * Math.abs(expected) + 1e-12);
    }

    public double number(String name) {
        return ((Result.Scalar) report.find(name).orElseThrow()).value();
    }

    public boolean flag(String name) {
        return ((Result.Flag) report.find(name).orElseThrow()).value();
    }

    public Series series(String name) {
        return (Series) report.find(name).orElseThrow();
    }

    public List<String> codes() {
        return report.diagnostics().stream()
                .map(diagnostic -> diagnostic.code().id())
                .toList();
    }
}
