package org.linkwork.analysis.drive.internal.face;

import java.util.List;
import org.linkwork.analysis.drive.internal.Charts;
import org.linkwork.analysis.drive.internal.Drafting;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Friction;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.analysis.drive.internal.Turning;
import org.linkwork.analysis.drive.internal.Weight;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;

/** A shaft in a loose, dry or greasy bearing. */
public final class Journal {
    static final Property<Double> DIAMETER = Property.positive("diameter", Measure.LENGTH, "Diameter of the journal.")
            .required();

    private static final ResultKey FRICTION =
            ResultKey.number("friction", Measure.NUMBER, "Coefficient of friction, given or found.");
    private static final ResultKey CIRCLE =
            ResultKey.number("frictionRadius", Measure.LENGTH, "Radius of the friction circle.");
    private static final ResultKey TRIAL = ResultKey.series(
                    "trialFriction", Measure.NUMBER, "Coefficients of friction up to twice the bearing's.")
            .detail();
    private static final ResultKey TRIAL_TORQUE = ResultKey.series(
                    "trialTorque", Measure.TORQUE, "Friction torque against the coefficient of friction.")
            .detail();

    private Journal() {}

    public static MachineKind kind() {
        return new MachineKind(
                ElementSchema.of("bearing", "A journal under a radial load, with dry friction.")
                        .named()
                        .properties(
                                DIAMETER,
                                Friction.COEFFICIENT,
                                Weight.FORCE,
                                Weight.MASS,
                                Duty.TORQUE,
                                Duty.POWER,
                                Duty.SPEED,
                                Gravity.PROPERTY)
                        .build(),
                "journal",
                List.of(
                        Weight.RESULT,
                        FRICTION,
                        Friction.ANGLE,
                        CIRCLE,
                        Duty.TORQUE_RESULT,
                        Duty.POWER_RESULT,
                        Turning.INPUT,
                        TRIAL,
                        TRIAL_TORQUE),
                List.of(),
                """
                Any two of the load, `friction` and the `torque` or `power` lost give the third. The journal climbs its \
                bearing until the reaction touches the friction circle, of radius r sin f for friction angle f; the \
                torque is the load times that radius. There is no oil film.""",
                """
                bearing journal Axle {
                  diameter = 60 mm, friction = 0.05, load = 8 kN, speed = 300 rpm
                }
                """,
                Journal::analyze);
    }

    private static Report analyze(Element model) {
        boolean hasLoss = Duty.isGiven(model);
        Property<Double> loss = model.has(Duty.POWER) ? Duty.POWER : Duty.TORQUE;
        Givens.exactly(2, model, Weight.spelling(model), Friction.COEFFICIENT, loss);
        double radius = model.get(DIAMETER) / 2;
        double sine = model.find(Friction.COEFFICIENT)
                .map(mu -> Math.sin(Math.atan(mu)))
                .orElseGet(() -> Duty.torque(model) / (Weight.of(model) * radius));
        if (sine >= 1) {
            throw Sizing.impossible(
                    model,
                    loss,
                    "no friction takes so much torque under this load",
                    "it is always less than " + Measure.TORQUE.format(Weight.of(model) * radius));
        }
        double load = hasLoss ? Duty.torque(model) / (radius * sine) : Weight.of(model);
        double angle = Math.asin(sine);
        double friction = Math.tan(angle);
        ReportBuilder report = new ReportBuilder()
                .put(Weight.RESULT, load)
                .put(FRICTION, friction)
                .put(Friction.ANGLE, angle)
                .put(CIRCLE, radius * sine);
        Duty.report(report, model, load * radius * sine);
        double speed = model.find(Duty.SPEED).orElse(1.0);
        Turning.animate(report, "Journal and friction circle", speed, turned -> sketch(radius, angle, speed, turned));
        Charts.curve(
                report,
                "Torque against friction",
                Charts.axis(report, TRIAL, 0, 2 * friction, friction),
                TRIAL_TORQUE,
                mu -> load * radius * Math.sin(Math.atan(mu)));
        return report.build();
    }

    private static Scene sketch(double radius, double frictionAngle, double speed, double turned) {
        // Turning counter-clockwise, the journal rolls up the left side of its bearing.
        Vec2 contact = Vec2.polar(radius, -Math.PI / 2 - Math.copySign(frictionAngle, speed));
        Vec2 bore = contact.times(-0.12);
        SceneBuilder scene =
                new SceneBuilder().pen(Ink.FRAME).circle(bore, 1.12 * radius).circle(bore, 1.35 * radius);
        scene.pen(Ink.BODY).disc(Vec2.ZERO, radius).line(Vec2.polar(0.75 * radius, turned), Vec2.polar(radius, turned));
        scene.pen(Ink.TRACE)
                .circle(Vec2.ZERO, Math.abs(contact.x()))
                .label(new Vec2(radius * Math.sin(frictionAngle), 0), "friction circle");
        scene.pen(Ink.CONSTRUCTION).line(Vec2.ZERO, contact, new Vec2(contact.x(), 0.4 * radius));
        Turning.sense(scene, new Vec2(0, 0.5 * radius), speed);
        Drafting.push(scene, new Vec2(0, radius), new Vec2(0, -radius), "load");
        Drafting.push(scene, contact, new Vec2(0, radius), "reaction");
        return scene.buildSchematic();
    }
}
