package org.linkwork.analysis.governor.internal;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;

/** The Hartnell governor: from its spring to its speeds, or back. */
public final class HartnellGovernor {
    static final Property<Double> BALL = Common.BALL.required();
    static final Property<Double> SLEEVE = Common.SLEEVE.orElse(0.0, "0");
    static final Property<Double> BALL_ARM = Property.positive(
                    "ballArm", Measure.LENGTH, "From a bell crank's pivot to its ball.")
            .required();
    static final Property<Double> SLEEVE_ARM = Property.positive(
                    "sleeveArm", Measure.LENGTH, "From a bell crank's pivot to the sleeve.")
            .required();
    static final Property<Double> PIVOT = Property.positive(
                    "pivotRadius", Measure.LENGTH, "Radius of the pivots, where the ball arms stand upright.")
            .otherwise("midway between the stops");
    static final Property<Boolean> OBLIQUITY = Property.flag(
                    "obliquity", "Whether the moment of the balls' weight on the tilted arms counts.")
            .orElse(true, "true");
    static final Property<Double> STIFFNESS = Property.positive("stiffness", Measure.STIFFNESS, "Rate of the spring.");
    static final Property<Double> PRELOAD =
            Property.notNegative("preload", Measure.FORCE, "Force of the spring at the lower stop.");
    static final Property<Double> COMPRESSION = Property.positive(
            "compression", Measure.LENGTH, "Compression of the spring at the lower stop, in place of 'preload'.");

    private static final ResultKey SPRING = ResultKey.series("springForce", Measure.FORCE, "Force of the spring.");
    private static final ResultKey RATE =
            ResultKey.number("stiffness", Measure.STIFFNESS, "Rate of the spring, given or found.");
    private static final ResultKey PRELOAD_RESULT =
            ResultKey.number("preload", Measure.FORCE, "Force of the spring at the lower stop.");
    private static final ResultKey SQUEEZE =
            ResultKey.number("compression", Measure.LENGTH, "Compression of the spring at the lower stop.");
    private static final ResultKey LEVEL = ResultKey.number(
            "isochronous.preload", Measure.FORCE, "Preload that gives equal speeds at both stops; more is unstable.");

    private HartnellGovernor() {}

    public static MachineKind kind() {
        return new MachineKind(
                ElementSchema.of("governor", "A spring-loaded governor with its balls on bell cranks.")
                        .named()
                        .properties(
                                BALL,
                                SLEEVE,
                                BALL_ARM,
                                SLEEVE_ARM,
                                PIVOT,
                                OBLIQUITY,
                                Common.FRICTION,
                                Common.MIN_RADIUS,
                                Common.MAX_RADIUS,
                                Common.LIFT,
                                Common.MIN_SPEED,
                                Common.MAX_SPEED,
                                STIFFNESS,
                                PRELOAD,
                                COMPRESSION,
                                Common.RADIUS,
                                Common.SPEED,
                                Common.CHANGE,
                                Gravity.OR_NONE)
                        .build(),
                "hartnell",
                SleeveReport.keys(SPRING, RATE, PRELOAD_RESULT, SQUEEZE, LEVEL),
                List.of(Characteristic.UNSTABLE, SleeveReport.STICKS),
                """
                Give two of `minRadius`, `maxRadius` and `lift`, and two of `minSpeed`, `maxSpeed`, `stiffness`, `preload` \
                and `compression`; a `speed` at a given `radius` counts as one of them. \
                Moments about a bell crank's pivot give m w^2 r = (M g + S + f) b / 2a - m g tan t, for \
                ball arm a, sleeve arm b, spring force S, friction f and outward tilt t. The arms are at right angles and \
                weightless. `obliquity = false` drops the last term, as hand calculations often do.""",
                """
                governor hartnell Regulator {
                  ball = 2 kg, ballArm = 110 mm, sleeveArm = 90 mm
                  minRadius = 90 mm, lift = 25 mm
                  minSpeed = 380 rpm, maxSpeed = 400 rpm
                }
                """,
                HartnellGovernor::analyze);
    }

    private static Report analyze(Element model) {
        Travel stops = stops(model);
        BellCranks cranks = new BellCranks(
                model.get(BALL_ARM),
                model.get(SLEEVE_ARM),
                model.find(PIVOT).orElse((stops.low() + stops.high()) / 2),
                model.get(OBLIQUITY));
        if (Math.max(cranks.pivot() - stops.low(), stops.high() - cranks.pivot()) >= cranks.ballArm()) {
            throw Common.impossible(
                    model,
                    BALL_ARM,
                    "the ball arms cannot reach both stops",
                    "lengthen 'ballArm' or bring the stops nearer the pivots");
        }
        Hartnell governor = sprung(
                model,
                new Hartnell(cranks, model.get(BALL), model.get(SLEEVE), model.get(Gravity.OR_NONE), stops.low(), 0, 0),
                stops);

        Characteristic curve = Characteristic.of(model, governor, Common.working(model, governor, stops));
        ReportBuilder report = curve.report(radius -> GovernorSketch.hartnell(cranks, radius))
                .series(SPRING, curve.domain(), governor::springForce)
                .put(RATE, governor.stiffness())
                .put(PRELOAD_RESULT, governor.preload())
                .put(SQUEEZE, governor.preload() / governor.stiffness())
                .put(LEVEL, governor.preload() + curve.isochronousForce() / cranks.leverage());
        return new SleeveReport(curve, governor).finish(report);
    }

    private static Travel stops(Element model) {
        Givens.exactly(2, model, Common.MIN_RADIUS, Common.MAX_RADIUS, Common.LIFT);
        double spread = model.find(Common.LIFT).orElse(0.0) * model.get(BALL_ARM) / model.get(SLEEVE_ARM);
        double low = model.find(Common.MIN_RADIUS).orElseGet(() -> model.get(Common.MAX_RADIUS) - spread);
        if (low <= 0) {
            throw Common.impossible(
                    model, Common.LIFT, "this lift would take the balls across the axis", "lessen 'lift'");
        }
        return Common.stops(
                model, Common.MAX_RADIUS, low, model.find(Common.MAX_RADIUS).orElse(low + spread));
    }

    /** Each given is one linear equation, p preload + k stiffness = value; two are solved by Cramer's rule. */
    private static Hartnell sprung(Element model, Hartnell bare, Travel stops) {
        List<Property<?>> given = model.has(Common.RADIUS)
                ? Givens.exactly(
                        2, model, Common.MIN_SPEED, Common.SPEED, Common.MAX_SPEED, STIFFNESS, PRELOAD, COMPRESSION)
                : Givens.exactly(2, model, Common.MIN_SPEED, Common.MAX_SPEED, STIFFNESS, PRELOAD, COMPRESSION);
        Givens.atMost(1, model, Common.MIN_SPEED, PRELOAD);
        List<Equation> equations = new ArrayList<>();
        model.find(Common.MIN_SPEED).ifPresent(speed -> equations.add(floats(bare, stops.low(), speed)));
        model.find(Common.MAX_SPEED).ifPresent(speed -> equations.add(floats(bare, stops.high(), speed)));
        if (given.contains(Common.SPEED)) {
            equations.add(floats(bare, Common.working(model, bare, stops).working(), model.get(Common.SPEED)));
        }
        model.find(STIFFNESS).ifPresent(rate -> equations.add(new Equation(0, 1, rate)));
        model.find(PRELOAD).ifPresent(force -> equations.add(new Equation(1, 0, force)));
        model.find(COMPRESSION).ifPresent(length -> equations.add(new Equation(1, -length, 0)));
        Equation first = equations.get(0);
        Equation second = equations.get(1);
        double determinant = first.p() * second.k() - first.k() * second.p();
        if (Math.abs(determinant) < 1e-9 * stops.high()) {
            throw Common.impossible(
                    model,
                    Common.RADIUS,
                    "both givens fix the spring's force at the same radius",
                    "move 'radius' off the stop");
        }
        double preload = (first.value() * second.k() - first.k() * second.value()) / determinant;
        double stiffness = (first.p() * second.value() - first.value() * second.p()) / determinant;
        if (preload < 0) {
            throw Common.impossible(
                    model,
                    given.get(0),
                    "the spring would have to pull with " + Measure.FORCE.format(-preload) + " at the lower stop",
                    "raise the speed, or use a lighter sleeve or a softer spring");
        }
        if (stiffness <= 0) {
            throw Common.impossible(
                    model,
                    given.get(1),
                    "the spring's force would not grow as it is compressed",
                    "raise 'maxSpeed' or lower the preload");
        }
        return bare.withSpring(preload + 0.0, stiffness);
    }

    private static Equation floats(Hartnell bare, double radius, double speed) {
        return new Equation(
                1, bare.sleeveHeight(radius) - bare.sleeveHeight(bare.low()), bare.springForceFor(radius, speed));
    }

    private record Equation(double p, double k, double value) {}
}
