package org.linkwork.analysis.gear.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Chords;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.ElementBuilder;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.value.Range;

/** A report whose results and diagnostics have been checked against what its kind declares. */
public record Checked(Report report) {
    public static final double RPM = Math.PI / 30;

    public static Checked by(MachineKind kind, ElementBuilder model) {
        Report report = kind.analysis().analyze(model.build());
        Set<String> patterns = kind.results().stream().map(ResultKey::pattern).collect(Collectors.toSet());
        report.results()
                .forEach(result -> assertTrue(patterns.contains(result.key().pattern()), result.name()));
        report.diagnostics()
                .forEach(found -> assertTrue(
                        kind.codes().contains(found.code()) || Codes.all().contains(found.code()), found.message()));
        return new Checked(report);
    }

    public double number(String name) {
        return ((Result.Scalar) find(name)).value();
    }

    public boolean flag(String name) {
        return ((Result.Flag) find(name)).value();
    }

    public String word(String name) {
        return ((Result.Word) find(name)).value();
    }

    public Series series(String name) {
        return (Series) find(name);
    }

    public List<String> codes() {
        return report.diagnostics().stream().map(found -> found.code().id()).toList();
    }

    public void assertNear(double expected, String name) {
        assertEquals(expected, number(name), 1e-9 * Math.abs(expected), name);
    }

    /** The toothed outlines drawn for an element. */
    public List<List<Vec2>> outlines(String element, double input) {
        return report.mainFigure().orElseThrow().at(input).shapes().stream()
                .filter(shape -> shape.site().element().equals(element) && shape instanceof Shape.Path)
                .map(shape -> ((Shape.Path) shape).points())
                .filter(points -> points.size() > 20)
                .toList();
    }

    /** The least gap from an external gear's outline to its mate's; negative when they overlap. */
    public static double gap(List<Vec2> gear, List<Vec2> mate, boolean isRing) {
        Path2D shape = new Path2D.Double();
        shape.moveTo(mate.get(0).x(), mate.get(0).y());
        mate.forEach(point -> shape.lineTo(point.x(), point.y()));
        double least = Double.POSITIVE_INFINITY;
        Vec2 centre = Bounds.around(mate).centre();
        DoubleSummaryStatistics radii =
                mate.stream().mapToDouble(centre::distance).summaryStatistics();
        Range band = Range.closed(radii.getMin() - 0.002, radii.getMax() + 0.002);
        for (Vec2 point : gear.stream()
                .filter(each -> band.contains(centre.distance(each)))
                .toList()) {
            double distance = Double.POSITIVE_INFINITY;
            for (int i = 0; i < mate.size(); i++) {
                distance = Math.min(distance, Chords.distance(point, mate.get(i), mate.get((i + 1) % mate.size())));
            }
            least = Math.min(least, shape.contains(point.x(), point.y()) == isRing ? distance : -distance);
        }
        return least;
    }

    private Result find(String name) {
        return report.find(name)
                .orElseThrow(() -> new AssertionError("no result " + name + "; " + report.diagnostics()));
    }
}
