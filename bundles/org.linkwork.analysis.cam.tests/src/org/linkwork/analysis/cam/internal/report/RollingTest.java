package org.linkwork.analysis.cam.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linkwork.analysis.cam.internal.report.Cams.DEG;
import static org.linkwork.analysis.cam.internal.report.Cams.MM;
import static org.linkwork.analysis.cam.internal.report.Cams.analyze;
import static org.linkwork.analysis.cam.internal.report.Cams.cam;
import static org.linkwork.analysis.cam.internal.report.Cams.distance;
import static org.linkwork.analysis.cam.internal.report.Cams.dwell;
import static org.linkwork.analysis.cam.internal.report.Cams.fall;
import static org.linkwork.analysis.cam.internal.report.Cams.flag;
import static org.linkwork.analysis.cam.internal.report.Cams.follower;
import static org.linkwork.analysis.cam.internal.report.Cams.number;
import static org.linkwork.analysis.cam.internal.report.Cams.profile;
import static org.linkwork.analysis.cam.internal.report.Cams.rest;
import static org.linkwork.analysis.cam.internal.report.Cams.rise;
import static org.linkwork.analysis.cam.internal.report.Cams.series;

import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.analysis.cam.internal.follower.Side;
import org.linkwork.analysis.cam.internal.model.CamSchema;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Report;
import org.linkwork.core.schema.ChordError;
import org.linkwork.core.schema.ElementBuilder;

/** Lowers a follower on to the exported polyline, by plain geometry, and compares where it rests with the laws. */
class RollingTest {
    private static final double ERROR = 2e-6;

    @ParameterizedTest
    @CsvSource({
        "knifeEdge, 0, 12, 1",
        "knifeEdge, 0, 12, -1",
        "roller, 10, 0, 1",
        "roller, 10, 15, 1",
        "roller, 10, 15, -1",
        "roller, 10, -15, -1",
        "spherical, 60, 8, -1",
        "flat, 0, 0, 1",
        "flat, 0, 9, -1"
    })
    void slidingFollowerGivesBackTheLift(String tip, double radius, double offset, int sense) {
        Report report = analyze(program(
                cam(50, sense, follower(tip, radius).set(CamSchema.OFFSET, offset * MM)),
                Quantity.of(0.02, Measure.LENGTH)));
        double prime = (50 + radius) * MM;
        double low = tip.equals("flat") ? prime : Math.sqrt(prime * prime - offset * offset * MM * MM);
        roll(report, sense, 0.02, 0.04, 2 * ERROR, (outline, lift) -> {
            Vec2 centre = new Vec2(offset * MM, low + lift);
            return tip.equals("flat")
                    ? belowFace(outline, centre, new Vec2(0, 1))
                    : outside(centre, outline) - radius * MM;
        });
    }

    /** {@code side} is 1 when the follower is counter-clockwise of its pivot, as seen from the cam's axis. */
    @ParameterizedTest
    @CsvSource({
        "roller, 10, 100, 0, 1, 1", "roller, 10, 100, 0, 1, -1", "roller, 10, -90, 50, -1, 1",
                "knifeEdge, 0, 60, -80, -1, -1",
        "spherical, 30, 0, 120, 1, -1", "flat, 0, 130, 0, 1, 1", "flat, 0, 130, 0, 1, -1", "flat, 0, -100, 80, -1, 1"
    })
    void swingingFollowerGivesBackTheLift(String tip, double radius, double x, double y, int side, int sense) {
        Vec2 pivot = new Vec2(x * MM, y * MM);
        boolean isFlat = tip.equals("flat");
        ElementBuilder follower = follower(tip, radius)
                .set(CamSchema.PIVOT, pivot)
                .set(CamSchema.SIDE, side > 0 ? Side.LEFT : Side.RIGHT)
                .set(isFlat ? CamSchema.OFFSET : CamSchema.ARM, isFlat ? 0.007 : 0.08);
        Report report = analyze(program(cam(50, sense, follower), Quantity.of(0.15, Measure.ANGLE)));
        double start = number(report, "armAngle");
        roll(report, sense, 0.15, 0.3, 2 * ERROR / 0.08, (outline, lift) -> {
            Vec2 along = Vec2.polar(1, pivot.angle() + Math.PI - side * (start + lift));
            Vec2 away = along.normal().times(-side);
            return isFlat
                    ? belowFace(outline, pivot.minus(away.times(0.007)), away)
                    : outside(pivot.plus(along.times(0.08)), outline) - radius * MM;
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void rollerFillsTheGroove(int sense) {
        ElementBuilder drum = ElementBuilder.of(CamSchema.CYLINDRICAL, "Drum")
                .set(CamSchema.CYLINDER, 0.04)
                .set(CamSchema.SPEED, (double) sense)
                .add(ElementBuilder.of(CamSchema.GROOVE_FOLLOWER, "roller").set(CamSchema.RADIUS, 0.006));
        Report report = analyze(program(drum, Quantity.of(0.03, Measure.LENGTH)));
        List<Vec2> groove = profile(report);
        for (double angle = 20; angle < 345; angle += 11) {
            Vec2 centre = new Vec2(0.04 * Angles.positive(-sense * angle * DEG), 0.03 * law(angle));
            assertEquals(0.006, distance(centre, groove), ERROR);
            assertTrue(distance(centre.plus(new Vec2(0, 1e-5)), groove) < 0.006 - ERROR);
            assertTrue(distance(centre.minus(new Vec2(0, 1e-5)), groove) < 0.006 - ERROR);
        }
        assertEquals(
                Math.atan(2 * 0.03 / (130 * DEG) / 0.04),
                series(report, "pressureAngle").max().value(),
                1e-9);
        assertEquals(Angles.TURN * 0.04, Bounds.around(groove).width(), 1e-12);
    }

    /** The follower never enters what is left of an undercut cam, and somewhere fails to touch it. */
    @ParameterizedTest
    @CsvSource({"roller, 15, cycloidal, 1", "roller, 15, uniform, -1", "flat, 0, cycloidal, -1", "flat, 0, uniform, 1"})
    void undercutProfileIsWhatACutterLeaves(String tip, double radius, String law, int sense) {
        Report report =
                analyze(cam(10, sense, follower(tip, radius)).add(rise(law, 20, 60), dwell(40), fall(law, 70), rest()));
        assertTrue(flag(report, "undercut"));
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        List<Vec2> profile = profile(report);
        for (double angle = 0; angle < 360; angle += 2.5) {
            List<Vec2> outline = turned(profile, sense * angle);
            Vec2 centre =
                    new Vec2(0, (10 + radius) * MM + series(report, "lift").at(angle * DEG));
            gaps.accept(
                    radius == 0 ? belowFace(outline, centre, new Vec2(0, 1)) : outside(centre, outline) - radius * MM);
        }
        assertEquals(0, gaps.getMin(), ERROR);
        assertTrue(gaps.getMax() > 2 * ERROR);
    }

    @Test
    void lobeWhoseFlanksCrossIsUndercutThoughNowhereTooSharp() {
        Report report =
                analyze(cam(1, 1, follower("roller", 20)).add(rise("harmonic", 400, 35), fall("harmonic", 35), rest()));
        assertTrue(number(report, "pitch.leastRadius") > 20 * MM);
        assertTrue(flag(report, "undercut"));
    }

    private static ElementBuilder program(ElementBuilder cam, Quantity lift) {
        return cam.set(ChordError.PROPERTY, ERROR)
                .add(rise("cycloidal", lift, 130), dwell(40), fall("harmonic", 120), rest());
    }

    private static double law(double angle) {
        if (angle < 170) {
            double u = Math.min(1, angle / 130);
            return u - Math.sin(Angles.TURN * u) / Angles.TURN;
        }
        return (1 + Math.cos(Math.PI * Math.min(1, (angle - 170) / 120))) / 2;
    }

    /** {@code gap} is how far the follower at a lift is clear of the outline. */
    private static void roll(
            Report report,
            int sense,
            double stroke,
            double top,
            double tolerance,
            ToDoubleBiFunction<List<Vec2>, Double> gap) {
        assertFalse(flag(report, "undercut"));
        List<Vec2> profile = profile(report);
        for (double angle = 0; angle < 360; angle += 13) {
            List<Vec2> outline = turned(profile, sense * angle);
            double rests = new BrentSolver(1e-9)
                    .solve(200, lift -> gap.applyAsDouble(outline, lift), stroke * law(angle) - top / 10, top);
            assertEquals(stroke * law(angle), rests, tolerance, "at " + angle);
            Vec2 contact = new Vec2(
                    series(report, "profile.x").at(angle * DEG),
                    series(report, "profile.y").at(angle * DEG));
            assertEquals(0, distance(contact, profile), ERROR);
        }
    }

    private static List<Vec2> turned(List<Vec2> profile, double angle) {
        return profile.stream().map(point -> point.rotated(angle * DEG)).toList();
    }

    private static double belowFace(List<Vec2> outline, Vec2 onFace, Vec2 away) {
        return outline.stream()
                .mapToDouble(point -> onFace.minus(point).dot(away))
                .min()
                .orElseThrow();
    }

    private static double outside(Vec2 point, List<Vec2> outline) {
        Path2D shape = new Path2D.Double();
        shape.moveTo(outline.get(0).x(), outline.get(0).y());
        outline.forEach(each -> shape.lineTo(each.x(), each.y()));
        return (shape.contains(point.x(), point.y()) ? -1 : 1) * distance(point, outline);
    }
}
