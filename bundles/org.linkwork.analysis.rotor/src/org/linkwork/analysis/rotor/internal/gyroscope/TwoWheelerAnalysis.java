package org.linkwork.analysis.rotor.internal.gyroscope;

import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;

/** The angle of heel. The pull is the centripetal acceleration. */
final class TwoWheelerAnalysis {
    private final Element model;
    private final double gravity;
    /** Centrifugal and gyroscopic couples for each unit of pull, when upright. */
    private final double centrifugal;

    private final double gyroscopic;

    TwoWheelerAnalysis(Element model) {
        this.model = model;
        Givens.exactly(2, model, Vehicle.SPEED, Vehicle.RADIUS, TwoWheelerKind.HEEL);
        gravity = model.get(Gravity.PROPERTY);
        centrifugal = model.get(Vehicle.MASS) * model.get(Vehicle.HEIGHT);
        gyroscopic = Vehicle.wheels(model, 2) + Vehicle.engine(model);
    }

    Report run() {
        double pull = model.find(TwoWheelerKind.HEEL)
                .map(this::pullFor)
                .orElseGet(() -> Math.pow(model.get(Vehicle.SPEED), 2) / model.get(Vehicle.RADIUS));
        double speed = Vehicle.speed(model, pull);
        double radius = Vehicle.radius(model, pull);
        double heel = heel(pull);
        Domain speeds = Vehicle.speeds(speed, 1.5 * speed);
        return new ReportBuilder()
                .put(TwoWheelerKind.LEAN, heel)
                .put(TwoWheelerKind.PLAIN_LEAN, Math.atan(pull / gravity))
                .put(Vehicle.SPEED_FOUND, speed)
                .put(Vehicle.RADIUS_FOUND, radius)
                .put(Vehicle.GYROSCOPIC, gyroscopic * pull * Math.cos(heel))
                .put(Vehicle.CENTRIFUGAL, centrifugal * pull * Math.cos(heel))
                .put(Vehicle.EFFECT, Vehicle.effect(gyroscopic, 0))
                .input(Vehicle.INPUT, speeds)
                .series(TwoWheelerKind.CURVE, speeds, v -> heel(v * v / radius))
                .series(TwoWheelerKind.PLAIN_CURVE, speeds, v -> Math.atan(v * v / radius / gravity))
                .add(Plot.of(
                        "Angle of heel", speeds.name(), TwoWheelerKind.CURVE.name(), TwoWheelerKind.PLAIN_CURVE.name()))
                .add(Figure.moving("sketch", "Heel in the bend", Figure.Use.MAIN, speeds, v -> scene(v * v / radius)))
                .build();
    }

    private double heel(double pull) {
        return Math.atan(pull * (centrifugal + gyroscopic) / (centrifugal * gravity));
    }

    private double pullFor(double heel) {
        if (centrifugal + gyroscopic <= 0) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(
                            model.site(TwoWheelerKind.HEEL),
                            "the engine's reverse spin keeps this machine from leaning into a bend")
                    .fault();
        }
        return Math.tan(heel) * centrifugal * gravity / (centrifugal + gyroscopic);
    }

    /** Seen along the road, with the centre of the bend to the left. */
    private Scene scene(double pull) {
        double height = model.get(Vehicle.HEIGHT);
        double wheel = model.get(Vehicle.WHEEL_RADIUS);
        double heel = heel(pull);
        Vec2 up = Vec2.polar(1, heel).normal();
        double tall = 1.6 * Math.max(height, 1.5 * wheel);
        SceneBuilder scene = new SceneBuilder();
        scene.pen(Ink.FRAME).path(Shape.Stroke.HATCHED, new Vec2(-tall, 0), new Vec2(0.6 * tall, 0));
        scene.pen(Ink.CONSTRUCTION).line(Vec2.ZERO, new Vec2(0, tall)).arc(Vec2.ZERO, 0.85 * tall, Math.PI / 2, heel);
        scene.pen(Ink.BODY).link(up.times(wheel), up.times(tall)).disc(up.times(1.07 * tall), 0.09 * tall);
        scene.pen(Ink.MATE).box(up.times(wheel), wheel / 4, 2 * wheel, heel);
        scene.pen(Ink.TEXT).label(Vec2.polar(0.88 * tall, (Math.PI + heel) / 2), Measure.ANGLE.format(heel));
        Vehicle.forces(scene, up.times(height), 0.6 * height, pull / gravity);
        return scene.build();
    }
}
