package org.linkwork.analysis.gear.internal.hooke;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.linkwork.analysis.gear.internal.mesh.Turning;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** Analyses a single or double Hooke's joint. */
public final class HookeAnalysis {
    private static final Range BENDS = new Range(0, true, Math.PI / 2, false);
    private static final Property<Double> ANGLE = Property.number(
                    "angle", Measure.ANGLE, BENDS, "How far the joint bends the line of the shafts.")
            .required();
    private static final Property<Double> SECOND_ANGLE = Property.number(
                    "secondAngle", Measure.ANGLE, BENDS, "The bend at a second joint, after a middle shaft.")
            .otherwise("a single joint");
    private static final Property<Double> PHASE = Property.number(
                    "phase",
                    Measure.ANGLE,
                    "How far the middle shaft's second fork leads its first, in the direction of rotation.")
            .orElse(0.0, "0");
    private static final Property<Double> SPEED = Property.positive(
                    "speed", Measure.ANGULAR_SPEED, "The driving shaft's steady speed.")
            .required();
    private static final Property<Double> LOAD =
            Property.number("load", Measure.TORQUE, "A steady torque that resists the driven shaft.");
    private static final Property<Double> INERTIA =
            Property.notNegative("inertia", Measure.INERTIA, "The moment of inertia on the driven shaft.");

    private static final ResultKey INPUT = ResultKey.series(
            "input", Measure.ANGLE, "The driving shaft's angle; at 0 its fork lies in the plane of the shafts.");
    private static final ResultKey TURNED = ResultKey.series(
            "<shaft>.angle", Measure.ANGLE, "The angle that the driven or the middle shaft has turned.");
    private static final ResultKey SHAFT_SPEED =
            ResultKey.series("<shaft>.speed", Measure.ANGULAR_SPEED, "The speed of the driven or the middle shaft.");
    private static final ResultKey ACCELERATION = ResultKey.series(
            "<shaft>.acceleration",
            Measure.ANGULAR_ACCELERATION,
            "The shaft's angular acceleration, positive while it speeds up.");
    private static final ResultKey FLUCTUATION =
            ResultKey.number("fluctuation", Measure.FRACTION, "The range of the driven speed over the driving speed.");
    private static final ResultKey EQUAL_SPEEDS = ResultKey.number(
            "equalSpeedAngle", Measure.ANGLE, "The first input at which driving and driven shafts turn equally fast.");
    private static final ResultKey UNIFORM = ResultKey.flag("uniform", "Whether the driven shaft turns steadily.");
    private static final ResultKey TORQUE = ResultKey.series(
            "torque", Measure.TORQUE, "The torque that the driving shaft supplies for the load and the inertia.");

    public static final MachineKind KIND = new MachineKind(
            ElementSchema.of("joint", "One Hooke's joint, or two with a shaft between them.")
                    .named()
                    .properties(ANGLE, SECOND_ANGLE, PHASE, SPEED, LOAD, INERTIA)
                    .build(),
            "hooke",
            List.of(INPUT, TURNED, SHAFT_SPEED, ACCELERATION, FLUCTUATION, EQUAL_SPEEDS, UNIFORM, TORQUE),
            List.of(),
            """
            Across each joint, tan(out) = tan(in) / cos(bend), where both angles are 0 when the driving fork lies in \
            the plane of the two shafts. All shafts lie in one plane; when the second bend lies in another, take the \
            angle between the planes off `phase`. Equal bends with the middle shaft's forks in line cancel. The cross \
            and the middle shaft have no mass, and there is no friction.""",
            """
            joint hooke Coupling {
              angle = 15 deg, speed = 1000 rpm
            }
            """,
            model -> new HookeAnalysis(model).report());

    private final ReportBuilder report = new ReportBuilder();
    private final Domain turn = Domain.cycle(INPUT.name(), Measure.ANGLE, 0, Angles.TURN);
    private final Element model;
    private final double speed;

    private HookeAnalysis(Element model) {
        this.model = model;
        speed = model.get(SPEED);
    }

    private Report report() {
        report.input(INPUT, turn);
        DoubleFunction<Spin> first = angle -> Spin.driving(angle).through(model.get(ANGLE));
        DoubleFunction<Spin> driven = first;
        List<String> shafts = List.of("driven");
        List<CrossScene.Cross> crosses =
                new ArrayList<>(List.of(new CrossScene.Cross(model.get(ANGLE), angle -> angle)));
        if (model.has(SECOND_ANGLE)) {
            DoubleFunction<Spin> fork = angle -> first.apply(angle).advanced(Math.PI / 2 + model.get(PHASE));
            driven = angle -> fork.apply(angle).through(model.get(SECOND_ANGLE));
            crosses.add(new CrossScene.Cross(
                    model.get(SECOND_ANGLE), angle -> fork.apply(angle).angle()));
            shafts = List.of("driven", "middle");
            shaft("middle", first);
        } else {
            Givens.none(model, "without a 'secondAngle'", PHASE);
        }
        shaft("driven", driven);
        report.add(new Plot(
                "Speed",
                turn.name(),
                shafts.stream().map(name -> SHAFT_SPEED.of(name).name()).toList()));
        report.add(
                Plot.of("Acceleration", turn.name(), ACCELERATION.of("driven").name()));
        fluctuation(driven);
        torque(driven);
        return report.add(Figure.moving(
                        "sketch", "The joint from above", Figure.Use.MAIN, turn, new CrossScene(crosses)::at))
                .build();
    }

    private void shaft(String name, DoubleFunction<Spin> spin) {
        double start = spin.apply(0).angle();
        report.series(
                        TURNED.of(name).detail(),
                        turn,
                        new Turning(angle -> spin.apply(angle).angle() - start, Angles.TURN))
                .series(
                        SHAFT_SPEED.of(name),
                        turn,
                        angle -> speed * spin.apply(angle).gain())
                .series(
                        ACCELERATION.of(name),
                        turn,
                        angle -> speed * speed * spin.apply(angle).gainRate());
    }

    /** Any run of joints has 1 / gain = mean + a cos 2x + b sin 2x, with extremes whose product is 1. */
    private void fluctuation(DoubleFunction<Spin> driven) {
        double atZero = 1 / driven.apply(0).gain();
        double mean = (atZero + 1 / driven.apply(Math.PI / 2).gain()) / 2;
        Vec2 wave = new Vec2(atZero - mean, 1 / driven.apply(Math.PI / 4).gain() - mean);
        boolean isUniform = wave.length() < 1e-12;
        double equal = 0;
        if (!isUniform) {
            double apart = Math.acos(-wave.length() / (1 + mean));
            equal = Math.min(Angles.positive(wave.angle() + apart), Angles.positive(wave.angle() - apart)) / 2;
        }
        report.put(UNIFORM, isUniform)
                .put(FLUCTUATION, isUniform ? 0 : 2 * wave.length())
                .put(EQUAL_SPEEDS, equal);
    }

    private void torque(DoubleFunction<Spin> driven) {
        if (model.has(LOAD) || model.has(INERTIA)) {
            double load = model.find(LOAD).orElse(0.0);
            double inertia = model.find(INERTIA).orElse(0.0);
            report.series(TORQUE, turn, angle -> {
                Spin spin = driven.apply(angle);
                return (load + inertia * speed * speed * spin.gainRate()) * spin.gain();
            });
            report.add(Plot.of("Driving torque", turn.name(), TORQUE.name()));
        }
    }
}
