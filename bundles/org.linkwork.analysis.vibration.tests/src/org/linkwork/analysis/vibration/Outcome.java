package org.linkwork.analysis.vibration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.core.schema.ElementBuilder;
import org.linkwork.core.schema.MachineKind;

/** The report of a model, read by result name. */
public record Outcome(MachineKind kind, Report report) {
    public Outcome(MachineKind kind, ElementBuilder model) {
        this(kind, kind.analysis().analyze(model.build()));
    }

    /** A number; the kind must have declared it. */
    public double get(String name) {
        return ((Result.Scalar) declared(name)).value();
    }

    public Series curve(String name) {
        return (Series) declared(name);
    }

    public boolean warns(Code code) {
        return report.diagnostics().stream().map(Diagnostic::code).anyMatch(code::equals);
    }

    private Result declared(String name) {
        Result result = report.find(name).orElseThrow();
        assertTrue(kind.results().stream()
                .map(ResultKey::pattern)
                .anyMatch(result.key().pattern()::equals));
        return result;
    }
}
