package org.linkwork.analysis.cam.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linkwork.analysis.cam.internal.report.Cams.DEG;
import static org.linkwork.analysis.cam.internal.report.Cams.MM;
import static org.linkwork.analysis.cam.internal.report.Cams.analyze;
import static org.linkwork.analysis.cam.internal.report.Cams.cam;
import static org.linkwork.analysis.cam.internal.report.Cams.codes;
import static org.linkwork.analysis.cam.internal.report.Cams.distance;
import static org.linkwork.analysis.cam.internal.report.Cams.dwell;
import static org.linkwork.analysis.cam.internal.report.Cams.fall;
import static org.linkwork.analysis.cam.internal.report.Cams.flag;
import static org.linkwork.analysis.cam.internal.report.Cams.follower;
import static org.linkwork.analysis.cam.internal.report.Cams.number;
import static org.linkwork.analysis.cam.internal.report.Cams.rest;
import static org.linkwork.analysis.cam.internal.report.Cams.rise;
import static org.linkwork.analysis.cam.internal.report.Cams.series;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.analysis.cam.internal.model.CamCodes;
import org.linkwork.analysis.cam.internal.model.CamSchema;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Series;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.ElementBuilder;

class CamGeometryTest {
    @Test
    void steepCycloidUndercutsItsRoller() {
        Report report = analyze(cam(10, 1, follower("roller", 15))
                .add(rise("cycloidal", 20, 60), dwell(120), fall("cycloidal", 120), rest()));
        assertEquals(13.647, number(report, "pitch.leastRadius") / MM, 5e-4);
        assertEquals(List.of(CamCodes.UNDERCUT), codes(report));
    }

    /** Radius from the circle through three nearby points; pressure angle from their chord and the follower's motion. */
    @ParameterizedTest
    @CsvSource({
        "roller, 10, false, 1",
        "roller, 10, false, -1",
        "roller, 10, true, 1",
        "roller, 10, true, -1",
        "flat, 0, false, 1",
        "flat, 0, true, 1",
        "flat, 0, true, -1"
    })
    void radiusAndPressureAngleAgreeWithTheProfile(String tip, double radius, boolean swings, int sense) {
        Report report = analyze(model(tip, radius, swings, sense, 60));
        for (double angle = 0.2; angle < 6; angle += 0.37) {
            Vec2 a = point(report, "profile", angle - 2e-4);
            Vec2 b = point(report, "profile", angle);
            Vec2 c = point(report, "profile", angle + 2e-4);
            double curvature =
                    -sense * 2 * b.minus(a).cross(c.minus(b)) / (a.distance(b) * b.distance(c) * a.distance(c));
            assertEquals(curvature, 1 / series(report, "profile.radius").at(angle), 1e-3);
            Vec2 pushed = point(report, radius > 0 ? "pitch" : "profile", angle).rotated(sense * angle);
            Vec2 motion = swings ? pushed.minus(new Vec2(0.13, 0.02)).normal().unit() : new Vec2(0, 1);
            double sin = c.minus(a).rotated(sense * angle).unit().dot(motion);
            assertEquals(
                    Math.asin(Math.abs(sin)), series(report, "pressureAngle").at(angle), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "false, -1", "true, 1", "true, -1"})
    void leastBaseJustMeetsTheLimit(boolean swings, int sense) {
        double least = number(analyze(model("roller", 10, swings, sense, 60)), "leastBase") / MM;
        Report at = analyze(model("roller", 10, swings, sense, least).set(CamSchema.PRESSURE_LIMIT, 30 * DEG));
        assertEquals(30 * DEG, series(at, "pressureAngle").max().value(), 1e-9);
        assertFalse(codes(at).contains(CamCodes.STEEP));
        Report below = analyze(model("roller", 10, swings, sense, least - 0.1).set(CamSchema.PRESSURE_LIMIT, 30 * DEG));
        assertTrue(codes(below).contains(CamCodes.STEEP));
    }

    @Test
    void shocksAreUnboundedAndKeptToTheirSegment() {
        Report report = analyze(
                cam(50, 10, follower("knifeEdge", 0)).add(rise("uniform", 20, 90), fall("cycloidal", 90), rest()));
        Series acceleration = series(report, "acceleration");
        assertEquals(Double.POSITIVE_INFINITY, acceleration.at(0));
        assertEquals(Double.NEGATIVE_INFINITY, acceleration.at(90 * DEG));
        assertEquals(Double.NEGATIVE_INFINITY, acceleration.min().value());
        assertEquals(0, acceleration.at(45 * DEG));
        assertEquals(Double.POSITIVE_INFINITY, number(report, "rise1.peakAcceleration"));
        assertEquals(
                Angles.TURN * 0.02 * 100 / Math.pow(Math.PI / 2, 2), number(report, "fall1.peakAcceleration"), 1e-9);
        assertEquals(List.of(CamCodes.VELOCITY_JUMP), codes(report));
    }

    @Test
    void harmonicHasUnboundedJerkOnlyBesideADwell() {
        Report dwelling =
                analyze(cam(50, 2, follower("flat", 0)).add(rise("harmonic", 20, 120), fall("harmonic", 120), rest()));
        assertEquals(Double.POSITIVE_INFINITY, series(dwelling, "jerk").max().value());
        Report eccentric =
                analyze(cam(50, 2, follower("flat", 0)).add(rise("harmonic", 20, 180), fall("harmonic", 180)));
        assertEquals(0.08, series(eccentric, "jerk").max().value(), 1e-12);
        assertFalse(flag(eccentric, "accelerationJumps"));
        assertEquals(0, series(eccentric, "profile.radius").range(), 1e-12);
        assertEquals(0.02, number(eccentric, "faceWidth"), 1e-12);
    }

    /** An eccentric of throw e: the force is least at the top, where the inertia force is m e w^2. */
    @ParameterizedTest
    @ValueSource(doubles = {100, -100, 200})
    void eccentricJumpsAtItsKnownSpeed(double speed) {
        ElementBuilder spring = ElementBuilder.of(CamSchema.SPRING)
                .set(CamSchema.STIFFNESS, Quantity.of(5000, Measure.STIFFNESS))
                .set(CamSchema.PRELOAD, Quantity.of(40, Measure.FORCE));
        Report report = analyze(cam(50, speed, follower("flat", 0).set(CamSchema.MASS, 0.5))
                .add(spring, rise("harmonic", 20, 180), fall("harmonic", 180)));
        double top = 40 + 0.5 * 9.81 + 5000 * 0.02;
        assertEquals(Math.sqrt(top / (0.5 * 0.01)), number(report, "jumpSpeed"), 1e-9);
        assertEquals(
                top - 0.5 * 0.01 * speed * speed, series(report, "contactForce").at(Math.PI), 1e-9);
        assertEquals(
                Math.signum(speed) * (top - 50) * 0.01, series(report, "torque").at(Math.PI / 2), 1e-12);
        assertEquals(speed > 171, codes(report).contains(CamCodes.LEAVES));
    }

    /** The torque comes from virtual work; here it is the moment of the contact force about the axis. */
    @ParameterizedTest
    @CsvSource({"false, 1", "false, -1", "true, 1", "true, -1"})
    void torqueIsTheMomentOfTheContactForce(boolean swings, int sense) {
        Report report = analyze(model("roller", 10, swings, sense, 60)
                .add(ElementBuilder.of(CamSchema.SPRING)
                        .set(
                                CamSchema.STIFFNESS,
                                Quantity.of(300, swings ? Measure.TORSIONAL_STIFFNESS : Measure.STIFFNESS))));
        for (double angle = 0.2; angle < 6; angle += 0.37) {
            Vec2 contact = point(report, "profile", angle);
            Vec2 force = point(report, "pitch", angle)
                    .minus(contact)
                    .unit()
                    .times(series(report, "contactForce").at(angle));
            assertEquals(contact.cross(force), series(report, "torque").at(angle), 1e-9);
        }
    }

    @Test
    void drawnRollerTouchesTheDrawnCam() {
        Figure sketch = analyze(model("roller", 10, true, -1, 60)).mainFigure().orElseThrow();
        for (double angle = 0; angle < 7; angle += 0.5) {
            List<Shape> shapes = sketch.at(angle).shapes();
            Shape.Circle roller = (Shape.Circle) shapes.stream()
                    .filter(shape -> shape.ink() == Ink.MATE)
                    .findFirst()
                    .orElseThrow();
            assertEquals(roller.radius(), distance(roller.centre(), ((Shape.Path) shapes.get(0)).points()), 3e-5);
        }
    }

    private static ElementBuilder model(String tip, double radius, boolean swings, int sense, double base) {
        ElementBuilder follower = follower(tip, radius);
        if (swings) {
            follower.set(CamSchema.PIVOT, new Vec2(0.13, 0.02))
                    .set(radius > 0 ? CamSchema.ARM : CamSchema.OFFSET, radius > 0 ? 0.11 : 0.01);
        } else {
            follower.set(CamSchema.OFFSET, 0.008);
        }
        Quantity lift = swings ? Quantity.of(0.2, Measure.ANGLE) : Quantity.of(0.025, Measure.LENGTH);
        return cam(base, sense, follower)
                .add(rise("modifiedSine", lift, 140), dwell(30), fall("polynomial345", 150), rest());
    }

    private static Vec2 point(Report report, String curve, double angle) {
        return new Vec2(
                series(report, curve + ".x").at(angle),
                series(report, curve + ".y").at(angle));
    }
}
