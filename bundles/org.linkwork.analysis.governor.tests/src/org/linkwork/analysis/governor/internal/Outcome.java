package org.linkwork.analysis.governor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.linkwork.analysis.governor.GovernorKinds;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.Series;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementBuilder;
import org.linkwork.core.schema.MachineKind;

/** A governor's report under test. */
record Outcome(Report report) {
    static Outcome of(ElementBuilder governor) {
        Element model = governor.build();
        MachineKind kind = GovernorKinds.all().stream()
                .filter(each -> each.variant().equals(model.name()))
                .findFirst()
                .orElseThrow();
        Report report = kind.analysis().analyze(model);
        assertTrue(report.results().stream().allMatch(result -> kind.results().stream()
                .anyMatch(key -> key.name().equals(result.name()))));
        assertFalse(report.mainFigure().orElseThrow().start().shapes().isEmpty());
        return new Outcome(report);
    }

    /** A model named after its variant. */
    static ElementBuilder governor(MachineKind kind) {
        return ElementBuilder.of(kind.schema(), kind.variant());
    }

    static String fault(ElementBuilder governor) {
        return assertThrows(ModelFault.class, () -> of(governor)).getMessage();
    }

    static void close(double expected, double actual) {
        assertEquals(1, actual / expected, 1e-7);
    }

    double at(String series, double position) {
        return ((Series) report.find(series).orElseThrow()).at(position);
    }

    /** A number, or a series at the working point. */
    double value(String name) {
        Result result = report.find(name).orElseThrow();
        return result instanceof Series series ? series.start() : ((Result.Scalar) result).value();
    }

    String stability() {
        return ((Result.Word) report.find("stability").orElseThrow()).value();
    }
}
