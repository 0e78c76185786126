package org.linkwork.analysis.drive.internal.plane;

import java.util.List;
import org.linkwork.analysis.drive.internal.Charts;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Friction;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.analysis.drive.internal.Turning;
import org.linkwork.analysis.drive.internal.Weight;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** A power screw: an inclined plane wound round a shaft, with a collar. */
public final class Screw {
    static final Property<Double> DIAMETER = Property.positive(
                    "diameter", Measure.LENGTH, "Mean diameter of the thread.")
            .required();
    static final Property<Double> PITCH = Property.positive(
                    "pitch", Measure.LENGTH, "Distance from one crest to the next.")
            .required();
    static final Property<Integer> STARTS =
            Property.count("starts", 1, 20, "Threads side by side.").orElse(1, "1");
    static final Property<Double> THREAD_ANGLE = Property.number(
                    "threadAngle",
                    Measure.ANGLE,
                    Range.closed(0, Math.toRadians(120)),
                    "Included angle between the flanks: 0 for a square thread, 29 deg for Acme, 60 deg for metric.")
            .orElse(0.0, "0 deg");
    static final Property<Double> FRICTION = Friction.ANY.required();
    static final Property<Double> LEVER =
            Property.positive("lever", Measure.LENGTH, "Radius at which the effort acts.");
    static final Property<Double> EFFORT =
            Property.positive("effort", Measure.FORCE, "Force on the lever that raises the load.");
    static final Property<Double> COLLAR_DIAMETER = Property.positive(
                    "diameter", Measure.LENGTH, "Mean friction diameter of the collar.")
            .required();
    static final Property<Double> COLLAR_FRICTION = Friction.ANY.otherwise("the thread's");
    static final ElementSchema COLLAR = ElementSchema.of(
                    "collar", "The face that rubs because the load does not turn with the screw.")
            .properties(COLLAR_DIAMETER, COLLAR_FRICTION)
            .single()
            .build();

    private static final ResultKey LEAD = ResultKey.number("lead", Measure.LENGTH, "Advance in one turn.");
    private static final ResultKey LEAD_ANGLE =
            ResultKey.number("leadAngle", Measure.ANGLE, "Slope of the thread at its mean diameter.");
    private static final ResultKey RAISE =
            ResultKey.number("torque.raise", Measure.TORQUE, "Torque that raises the load.");
    private static final ResultKey LOWER = ResultKey.number(
            "torque.lower", Measure.TORQUE, "Torque that lowers the load; negative when it runs down unaided.");
    private static final ResultKey RUB = ResultKey.number(
            "torque.collar",
            Measure.TORQUE,
            "Friction torque of the collar, which is part of both the raising and the lowering torque.");
    private static final ResultKey RAISE_EFFORT =
            ResultKey.number("effort.raise", Measure.FORCE, "Force on the lever to raise.");
    private static final ResultKey LOWER_EFFORT =
            ResultKey.number("effort.lower", Measure.FORCE, "Force on the lever to lower.");
    private static final ResultKey EFFICIENCY =
            ResultKey.number("efficiency", Measure.FRACTION, "Efficiency of raising, the collar included.");
    private static final ResultKey THREAD_EFFICIENCY =
            ResultKey.number("thread.efficiency", Measure.FRACTION, "Efficiency of the thread alone.");
    private static final ResultKey THREAD_LOCKS =
            ResultKey.flag("thread.selfLocking", "Whether the thread alone holds the load.");
    private static final ResultKey LOCKS =
            ResultKey.flag("selfLocking", "Whether thread and collar together hold the load.");
    private static final ResultKey VELOCITY =
            ResultKey.number("velocity", Measure.VELOCITY, "Size of the load's speed.");
    private static final ResultKey POWER =
            ResultKey.number("power", Measure.POWER, "Power to raise the load at the screw's speed.");
    private static final ResultKey TRIAL = ResultKey.series(
                    "trialLeadAngle", Measure.ANGLE, "Lead angles up to the one that jams.")
            .detail();
    private static final ResultKey TRIAL_EFFICIENCY = ResultKey.series(
                    "trialEfficiency", Measure.FRACTION, "Efficiency of the thread against lead angle.")
            .detail();
    private static final Code OVERHAULS = Code.info("overhauls", "A screw runs back under its load unless it is held.");

    private Screw() {}

    public static MachineKind kind() {
        return new MachineKind(
                ElementSchema.of("screw", "A screw jack or other power screw.")
                        .named()
                        .properties(
                                DIAMETER,
                                PITCH,
                                STARTS,
                                THREAD_ANGLE,
                                FRICTION,
                                Weight.FORCE,
                                Weight.MASS,
                                Duty.TORQUE,
                                Duty.POWER,
                                EFFORT,
                                LEVER,
                                Duty.SPEED,
                                Gravity.PROPERTY)
                        .children(COLLAR)
                        .build(),
                "",
                List.of(
                        Weight.RESULT,
                        LEAD,
                        LEAD_ANGLE,
                        Friction.ANGLE,
                        RAISE,
                        LOWER,
                        RUB,
                        RAISE_EFFORT,
                        LOWER_EFFORT,
                        EFFICIENCY,
                        THREAD_EFFICIENCY,
                        THREAD_LOCKS,
                        LOCKS,
                        VELOCITY,
                        POWER,
                        Turning.INPUT,
                        TRIAL,
                        TRIAL_EFFICIENCY),
                List.of(OVERHAULS),
                """
                Give the load, or the `torque`, `power` or `effort` that raises it. With lead angle a and friction angle f \
                the thread takes W (d / 2) tan(f + a) to raise and W (d / 2) tan(f - a) to lower; the collar adds \
                mu W times its mean radius to both. A V thread divides the coefficient by the cosine of half the thread \
                angle, which neglects the lead angle's small effect on the flank's slope.""",
                """
                screw Jack {
                  diameter = 36 mm, pitch = 6 mm, friction = 0.14
                  load = 15 kN, lever = 400 mm
                  collar { diameter = 45 mm, friction = 0.1 }
                }
                """,
                Screw::analyze);
    }

    private static Report analyze(Element model) {
        Givens.exactlyOne(model, Weight.spelling(model), Duty.TORQUE, Duty.POWER, EFFORT);
        double radius = model.get(DIAMETER) / 2;
        double lead = model.get(PITCH) * model.get(STARTS);
        double frictionAngle = Math.atan(model.get(FRICTION) / Math.cos(model.get(THREAD_ANGLE) / 2));
        Slope thread = thread(Math.atan(lead / (Angles.TURN * radius)), frictionAngle);
        if (Double.isNaN(thread.raise())) {
            throw Sizing.impossible(
                    model, PITCH, "the thread is so steep that no torque raises the load", "lower 'pitch' or 'starts'");
        }
        double collarArm = collarArm(model);
        double raiseArm = radius * thread.raise() + collarArm;
        double load = Weight.isGiven(model) ? Weight.of(model) : raisingTorque(model) / raiseArm;
        double lower = load * (collarArm - radius * thread.hold());
        ReportBuilder report = new ReportBuilder()
                .put(Weight.RESULT, load)
                .put(LEAD, lead)
                .put(LEAD_ANGLE, thread.slope())
                .put(Friction.ANGLE, frictionAngle)
                .put(RAISE, load * raiseArm)
                .put(LOWER, lower)
                .put(RUB, load * collarArm)
                .put(EFFICIENCY, lead / (Angles.TURN * raiseArm))
                .put(THREAD_EFFICIENCY, thread.efficiency())
                .put(THREAD_LOCKS, thread.hold() <= 0)
                .put(LOCKS, lower >= 0);
        model.find(LEVER).ifPresent(lever -> report.put(RAISE_EFFORT, load * raiseArm / lever)
                .put(LOWER_EFFORT, lower / lever));
        model.find(Duty.SPEED).map(Math::abs).ifPresent(speed -> report.put(VELOCITY, speed * lead / Angles.TURN)
                .put(POWER, speed * load * raiseArm));
        if (lower < 0) {
            report.add(OVERHAULS.at(
                    model.site(), "the load runs down unless the screw is held with " + Measure.TORQUE.format(-lower)));
        }
        Turning.animate(report, "Screw jack", 1, angle -> ScrewSketch.draw(model, load, angle));
        plot(report, thread);
        return report.build();
    }

    /** Friction torque of the collar per unit of load. */
    private static double collarArm(Element model) {
        return model.child(COLLAR)
                .map(collar ->
                        collar.find(COLLAR_FRICTION).orElse(model.get(FRICTION)) * collar.get(COLLAR_DIAMETER) / 2)
                .orElse(0.0);
    }

    private static void plot(ReportBuilder report, Slope thread) {
        double margin = 1e-6;
        double jams = Math.PI / 2 - thread.frictionAngle();
        Domain angles = Charts.axis(
                report,
                TRIAL,
                Math.min(margin, thread.slope()),
                Math.max(jams - margin, thread.slope()),
                thread.slope());
        Charts.curve(report, "Efficiency against lead angle", angles, TRIAL_EFFICIENCY, angle -> thread(
                        angle, thread.frictionAngle())
                .efficiency());
    }

    /** The thread unwound: a slope pushed horizontally. */
    private static Slope thread(double leadAngle, double frictionAngle) {
        return new Slope(leadAngle, -leadAngle, frictionAngle);
    }

    private static double raisingTorque(Element model) {
        return model.has(EFFORT) ? model.get(EFFORT) * model.get(LEVER) : Duty.torque(model);
    }
}
