package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;

/** Wheel loads in a bend. Each is linear in the centripetal acceleration, here called the pull. */
final class FourWheelerAnalysis {
    private static final int WHEELS = 4;

    private final Element model;
    private final double mass;
    private final double height;
    private final double track;
    private final double bank;
    private final double gravity;
    private final boolean isLengthwise;
    /** Gyroscopic couples for each unit of pull, outwards and nose up. */
    private final double rolling;

    private final double pitching;

    FourWheelerAnalysis(Element model) {
        this.model = model;
        mass = model.get(Vehicle.MASS);
        height = model.get(Vehicle.HEIGHT);
        track = model.get(FourWheelerKind.TRACK);
        bank = model.get(FourWheelerKind.BANK);
        gravity = model.get(Gravity.PROPERTY);
        isLengthwise = model.get(FourWheelerKind.ENGINE_AXIS) == FourWheelerKind.EngineAxis.LONGITUDINAL;
        if (!isLengthwise) {
            Givens.none(
                    model, "unless 'engineAxis' is longitudinal", FourWheelerKind.WHEELBASE, FourWheelerKind.TOWARDS);
        }
        double engine = Vehicle.engine(model);
        if (!model.has(Vehicle.ENGINE_INERTIA)) {
            Givens.none(model, "without 'engineInertia'", FourWheelerKind.ENGINE_AXIS);
        }
        rolling = (Vehicle.wheels(model, WHEELS) + (isLengthwise ? 0 : engine)) * Math.cos(bank);
        pitching = isLengthwise ? engine * model.get(FourWheelerKind.TOWARDS).sign() * Math.cos(bank) : 0;
    }

    Report run() {
        double limit = liftingPull();
        ReportBuilder report = new ReportBuilder();
        if (!model.has(Vehicle.SPEED) || !model.has(Vehicle.RADIUS)) {
            Givens.exactlyOne(model, Vehicle.SPEED, Vehicle.RADIUS);
            requireLift(limit);
            report.note("The vehicle is taken at the point where a wheel lifts.");
        }
        double speed = Vehicle.speed(model, limit);
        double radius = Vehicle.radius(model, limit);
        double pull = speed * speed / radius;
        double liftSpeed = Math.sqrt(limit * radius);
        report.put(Vehicle.SPEED_FOUND, speed)
                .put(Vehicle.RADIUS_FOUND, radius)
                .put(Vehicle.GYROSCOPIC, rolling * pull)
                .put(Vehicle.CENTRIFUGAL, mass * height * pull * Math.cos(bank))
                .put(FourWheelerKind.PITCHING.headline(isLengthwise), pitching * pull)
                .put(Vehicle.EFFECT, Vehicle.effect(rolling, pitching))
                .put(
                        FourWheelerKind.OVERTURNING,
                        Math.sqrt(unloadingPull(other -> load(2, other) + load(3, other)) * radius))
                .put(FourWheelerKind.LIFT_SPEED, liftSpeed)
                .put(FourWheelerKind.LIFT_RADIUS, speed * speed / limit);
        Domain speeds = Vehicle.speeds(speed, Math.max(speed, Double.isFinite(limit) ? liftSpeed : 2 * speed));
        report.input(Vehicle.INPUT, speeds);
        IntStream.range(0, WHEELS).forEach(wheel -> report.put(FourWheelerKind.LOADS.get(wheel), load(wheel, pull))
                .series(FourWheelerKind.CURVES.get(wheel), speeds, v -> load(wheel, v * v / radius)));
        warn(report, pull, liftSpeed);
        List<String> curves =
                FourWheelerKind.CURVES.stream().map(ResultKey::name).toList();
        return report.add(new Plot("Wheel loads", speeds.name(), curves))
                .add(Figure.moving("sketch", "Forces in the bend", Figure.Use.MAIN, speeds, v -> scene(v * v / radius)))
                .build();
    }

    /** Wheels are numbered as in {@link FourWheelerKind#WHEELS}. */
    private double load(int wheel, double pull) {
        double pressing = mass * (gravity * Math.cos(bank) + pull * Math.sin(bank));
        double tipping = rolling * pull + mass * height * (pull * Math.cos(bank) - gravity * Math.sin(bank));
        double rearwards = isLengthwise ? pitching * pull / model.get(FourWheelerKind.WHEELBASE) : 0;
        double front = pressing * model.get(FourWheelerKind.FRONT_SHARE) - rearwards;
        double axle = wheel % 2 == 0 ? front : pressing - front;
        double load = (axle + (wheel < 2 ? tipping : -tipping) / track) / 2;
        return Math.abs(load) < Common.NOISE * mass * gravity ? 0 : load;
    }

    /** The least pull at which a wheel that is being unloaded carries nothing. */
    private double liftingPull() {
        return IntStream.range(0, WHEELS)
                .mapToDouble(wheel -> unloadingPull(pull -> load(wheel, pull)))
                .min()
                .orElseThrow();
    }

    /** The pull that brings a load to nothing; infinite when the load does not fall. */
    private double unloadingPull(DoubleUnaryOperator load) {
        double loss = (load.applyAsDouble(0) - load.applyAsDouble(gravity)) / gravity;
        return loss > 0 ? Math.max(0, load.applyAsDouble(0)) / loss : Double.POSITIVE_INFINITY;
    }

    private void requireLift(double limit) {
        if (limit == 0 || Double.isInfinite(limit)) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(
                            model.site(FourWheelerKind.BANK),
                            limit == 0 ? "a wheel lifts even at rest" : "no speed lifts a wheel")
                    .withHint("give both 'speed' and 'radius'")
                    .fault();
        }
    }

    private void warn(ReportBuilder report, double pull, double liftSpeed) {
        List<String> lifted = IntStream.range(0, WHEELS)
                .filter(wheel -> load(wheel, pull) < 0)
                .mapToObj(wheel -> FourWheelerKind.WHEELS.get(wheel).replace('.', ' '))
                .toList();
        if (!lifted.isEmpty()) {
            boolean isTooFast = liftSpeed > 0 && pull > liftingPull();
            String verb = lifted.size() == 1 ? " wheel leaves" : " wheels leave";
            report.add(FourWheelerKind.WHEEL_LIFTS
                    .at(model.site(Vehicle.SPEED), "the " + Phrases.all(lifted) + verb + " the road")
                    .withHint(
                            isTooFast
                                    ? "keep below " + Measure.RUNNING_SPEED.format(liftSpeed)
                                    : "the bank is too steep"));
        }
    }

    /** Seen along the road, with the centre of the bend to the left. */
    private Scene scene(double pull) {
        double wheel = model.get(Vehicle.WHEEL_RADIUS);
        SceneBuilder scene = new SceneBuilder();
        scene.pen(Ink.FRAME).path(Shape.Stroke.HATCHED, onRoad(-0.9 * track, 0), onRoad(0.9 * track, 0));
        scene.pen(Ink.BODY)
                .box(onRoad(0, 1.2 * height), 0.78 * track, 1.5 * height, bank)
                .link(onRoad(-track / 2, wheel), onRoad(track / 2, wheel));
        for (int side = -1; side <= 1; side += 2) {
            int first = side > 0 ? 0 : 2;
            double load = load(first, pull) + load(first + 1, pull);
            double length = 0.6 * track * Math.abs(load) / (mass * Math.max(gravity, pull));
            Vec2 tail = onRoad(side * track / 2, -length);
            scene.pen(load < 0 ? Ink.FAULT : Ink.MATE).box(onRoad(side * track / 2, wheel), track / 9, 2 * wheel, bank);
            if (load > 0) {
                scene.pen(Ink.FORCE).arrow(tail, onRoad(side * track / 2, 0));
            }
            scene.label(tail, (side > 0 ? "outer" : "inner") + " wheels: " + Measure.FORCE.format(load));
        }
        Vehicle.forces(scene, onRoad(0, height), 0.8 * height, pull / gravity);
        return scene.build();
    }

    private Vec2 onRoad(double across, double above) {
        return new Vec2(across, above).rotated(bank);
    }
}
