package org.linkwork.analysis.drive.internal.brake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linkwork.analysis.drive.internal.Charts;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Friction;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.analysis.drive.internal.Turning;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** Brakes with one shoe, or two that mirror each other. */
public final class ShoeBrake {
    static final Property<Vec2> HINGE = Property.pair(
                    "hinge", Measure.LENGTH, "The lever's hinge, from the drum's centre.")
            .required();
    static final Property<Vec2> HANDLE = Property.pair(
                    "handle", Measure.LENGTH, "Where the force acts on the lever, from the drum's centre.")
            .required();
    static final Property<Double> CONTACT =
            Property.number("contact", Measure.ANGLE, "Direction from the drum's centre to the middle of the shoe.");
    static final Property<Double> ON_TOP = CONTACT.orElse(Math.PI / 2, "90 deg");
    static final Property<Double> ON_RIGHT = CONTACT.orElse(0.0, "0 deg");
    static final Property<Double> DIRECTION = Property.number(
                    "direction", Measure.ANGLE, "Direction of the applied force.")
            .otherwise("the way the shoe presses on the drum");
    static final Property<Double> ARC = Property.number(
                    "arc", Measure.ANGLE, new Range(0, false, Math.PI, true), "Angle a long shoe spans.")
            .otherwise("a short shoe");

    private static final ResultKey FRICTION =
            ResultKey.number("effectiveFriction", Measure.NUMBER, "Coefficient of friction, raised for a long shoe.");
    private static final ResultKey TRIAL = ResultKey.series(
                    "trialFriction", Measure.NUMBER, "Effective coefficients of friction, short of self-locking.")
            .detail();

    private ShoeBrake() {}

    public static MachineKind single() {
        return kind("shoe", "A brake with one shoe on a hinged lever.", ON_TOP, """
                brake shoe Handbrake {
                  radius = 150 mm, friction = 0.3, force = 400 N
                  hinge = (-200 mm, 200 mm), handle = (350 mm, 200 mm)
                }
                """);
    }

    public static MachineKind twin() {
        return kind(
                "doubleShoe",
                "A brake with two shoes: the right-hand lever as given, and its mirror image.",
                ON_RIGHT,
                """
                brake doubleShoe Hoist {
                  radius = 160 mm, friction = 0.35, arc = 90 deg, torque = 500 N*m
                  hinge = (120 mm, -220 mm), handle = (200 mm, 250 mm)
                }
                """);
    }

    private static MachineKind kind(String variant, String meaning, Property<Double> contact, String template) {
        List<ResultKey> keys = new ArrayList<>(Rotation.both(Braking::keys));
        keys.addAll(Rotation.both(rotation -> List.of(normal(rotation), gain(rotation))));
        if (contact == ON_RIGHT) {
            keys.addAll(Rotation.both(rotation -> List.of(mirrorNormal(rotation))));
        }
        keys.addAll(List.of(FRICTION, Turning.INPUT, TRIAL));
        return new MachineKind(
                ElementSchema.of("brake", meaning)
                        .named()
                        .properties(Braking.PROPERTIES)
                        .properties(HINGE, HANDLE, contact, DIRECTION, ARC)
                        .build(),
                variant,
                keys,
                List.of(Braking.SELF_LOCKING),
                """
                Give the `force`, or the `torque` or `power` to absorb; results come for both directions of turning. Each \
                shoe is fixed to a weightless lever, and moments about its hinge give the normal reaction. Both forces \
                act on the drum's surface at the middle of the shoe. A long shoe of arc 2t is treated as a short one with \
                the coefficient 4 mu sin t / (2t + sin 2t): the usual approximation, which takes the pressure to fall as \
                the cosine from the middle. Two shoes take the same force, as from one spring between their levers.""",
                template,
                model -> analyze(model, contact));
    }

    private static Report analyze(Element model, Property<Double> contact) {
        Lever lever = lever(model, model.get(contact));
        List<Lever> levers = contact == ON_RIGHT ? List.of(lever, lever.mirrored()) : List.of(lever);
        double arc = model.find(ARC).orElse(0.0);
        if (levers.size() > 1 && Math.abs(Angles.signed(model.get(contact))) + arc / 2 >= Math.PI / 2) {
            throw Sizing.impossible(
                    model,
                    model.has(contact) ? contact : ARC,
                    "the shoe must lie on the right half of the drum",
                    "its mirror image takes the left half");
        }
        double friction = model.get(Friction.REQUIRED) * (arc == 0 ? 1 : 4 * Math.sin(arc / 2) / (arc + Math.sin(arc)));
        ReportBuilder report = new ReportBuilder().put(FRICTION, friction);
        for (Rotation rotation : Rotation.values()) {
            Braking braking = new Braking(model, rotation, effort(levers, friction, rotation));
            braking.report(report);
            if (levers.size() == 1) {
                report.put(normal(rotation), braking.torque() / (friction * model.get(Braking.RADIUS)));
            } else {
                report.put(normal(rotation), reaction(braking, lever, friction))
                        .put(mirrorNormal(rotation), reaction(braking, levers.get(1), friction));
            }
        }
        Turning.animate(
                report,
                "Shoe brake",
                model.find(Duty.SPEED).orElse(1.0),
                angle -> BrakeSketch.shoes(levers, arc, angle));
        plot(report, levers, friction);
        return report.build();
    }

    private static Lever lever(Element model, double contact) {
        double radius = model.get(Braking.RADIUS);
        Lever lever = new Lever(
                model.get(HINGE),
                Vec2.polar(radius, contact),
                model.get(HANDLE),
                Vec2.polar(1, model.find(DIRECTION).orElse(contact + Math.PI)));
        if (Math.abs(lever.normalArm()) < 1e-9 * radius) {
            throw Sizing.impossible(
                    model,
                    HINGE,
                    "the hinge lies on the shoe's normal, so the lever cannot press the shoe on",
                    "move the hinge to one side");
        }
        if (lever.appliedArm() * Math.signum(lever.normalArm()) > -1e-9 * radius) {
            throw Sizing.impossible(
                    model,
                    model.has(DIRECTION) ? DIRECTION : HANDLE,
                    "this force does not press the shoe on the drum",
                    "reverse 'direction' or move 'handle'");
        }
        return lever;
    }

    /** Applied force per unit of torque. */
    private static double effort(List<Lever> levers, double friction, Rotation rotation) {
        double[] efforts = levers.stream()
                .mapToDouble(lever -> lever.effort(friction, rotation))
                .toArray();
        if (efforts.length > 1 && Arrays.stream(efforts).anyMatch(effort -> effort <= 0)) {
            return Double.NaN;
        }
        return 1
                / (friction
                        * levers.get(0).contact().length()
                        * Arrays.stream(efforts).map(effort -> 1 / effort).sum());
    }

    private static double reaction(Braking braking, Lever lever, double friction) {
        double effort = lever.effort(friction, braking.rotation());
        return effort > 0 ? braking.force() / effort : Double.POSITIVE_INFINITY;
    }

    private static void plot(ReportBuilder report, List<Lever> levers, double friction) {
        Lever lever = levers.get(0);
        double smooth = lever.effort(0, Rotation.CCW);
        double locking = smooth / Math.abs(lever.effort(1, Rotation.CCW) - smooth);
        double most = Math.min(2 * friction, 0.9 * locking);
        Domain frictions = Charts.axis(report, TRIAL, 0, most, Math.min(friction, most));
        for (Rotation rotation : Rotation.values()) {
            report.series(gain(rotation), frictions, other -> 1 / effort(levers, other, rotation));
        }
        report.add(Plot.of(
                "Torque per unit of force against friction",
                TRIAL.name(),
                gain(Rotation.CCW).name(),
                gain(Rotation.CW).name()));
    }

    private static ResultKey normal(Rotation rotation) {
        return rotation.number("normal", Measure.FORCE, "Normal reaction on the shoe as given");
    }

    private static ResultKey mirrorNormal(Rotation rotation) {
        return rotation.number("leftNormal", Measure.FORCE, "Normal reaction on the left-hand shoe");
    }

    private static ResultKey gain(Rotation rotation) {
        return rotation.series(
                "gain",
                Measure.named("torque per force", "m", "mm"),
                "Torque per unit of force against the effective coefficient of friction");
    }
}
