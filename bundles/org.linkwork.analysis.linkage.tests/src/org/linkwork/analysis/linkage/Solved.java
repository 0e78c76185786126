package org.linkwork.analysis.linkage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.Series;

/** Reads a report by result name. */
record Solved(Report report) {
    Result result(String name) {
        return report.find(name)
                .orElseThrow(() -> new AssertionError("no " + name + " beside " + report.diagnostics()));
    }

    Series series(String name) {
        return (Series) result(name);
    }

    double number(String name) {
        return result(name) instanceof Result.Scalar scalar
                ? scalar.value()
                : series(name).start();
    }

    double at(String name, double input) {
        return series(name).at(input);
    }

    Vec2 place(String point, double input) {
        return new Vec2(at(point + ".x", input), at(point + ".y", input));
    }

    String word(String name) {
        return ((Result.Word) result(name)).value();
    }

    boolean flag(String name) {
        return ((Result.Flag) result(name)).value();
    }

    Domain domain() {
        return report.domain().orElseThrow(() -> new AssertionError("no motion: " + report.diagnostics()));
    }

    List<String> codes() {
        return report.diagnostics().stream()
                .map(diagnostic -> diagnostic.code().id())
                .toList();
    }

    /** Asserts that there is a diagnostic of this code, with all these pieces in its message. */
    Diagnostic expect(String code, String... pieces) {
        Diagnostic found = report.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code().id().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + code + " among " + report.diagnostics()));
        Arrays.stream(pieces).forEach(piece -> assertTrue(found.message().contains(piece), found.message()));
        return found;
    }

    void expectConstant(String name, double value, double tolerance) {
        assertEquals(value, series(name).min().value(), tolerance, name);
        assertEquals(value, series(name).max().value(), tolerance, name);
    }

    /** Checks a series' rates at an input against five-point differences of its positions, for a steady unit speed. */
    void expectRates(String position, String velocity, String acceleration, double input, double tolerance) {
        double h = 2e-3;
        double[] f = series(position).at(new double[] {input - 2 * h, input - h, input, input + h, input + 2 * h});
        assertEquals((f[0] - 8 * f[1] + 8 * f[3] - f[4]) / (12 * h), at(velocity, input), tolerance, velocity);
        assertEquals(
                (-f[0] + 16 * f[1] - 30 * f[2] + 16 * f[3] - f[4]) / (12 * h * h),
                at(acceleration, input),
                tolerance,
                acceleration);
    }
}
