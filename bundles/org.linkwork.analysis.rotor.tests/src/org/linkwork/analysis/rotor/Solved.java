package org.linkwork.analysis.rotor;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.core.schema.ElementBuilder;
import org.linkwork.core.schema.MachineKind;

/** A model run through its kind's analysis. Every result must be one that the kind declares. */
public record Solved(Report report) {
    public static Solved of(MachineKind kind, ElementBuilder model) {
        Report report = kind.analysis().analyze(model.build());
        List<String> declared = kind.results().stream().map(ResultKey::pattern).toList();
        report.results()
                .forEach(result -> assertTrue(declared.contains(result.key().pattern()), result.name()));
        report.figures()
                .forEach(figure ->
                        assertTrue(figure.bounds().width() + figure.bounds().height() < 1e6));
        return new Solved(report);
    }

    public static String fault(MachineKind kind, ElementBuilder model) {
        return assertThrows(ModelFault.class, () -> of(kind, model)).getMessage();
    }

    public double number(String name) {
        return ((Result.Scalar) report.find(name).orElseThrow()).value();
    }

    public String word(String name) {
        return ((Result.Word) report.find(name).orElseThrow()).value();
    }

    public Series series(String name) {
        return (Series) report.find(name).orElseThrow();
    }

    public List<String> codes() {
        return report.diagnostics().stream().map(each -> each.code().id()).toList();
    }
}
