package org.linkwork.analysis.drive.internal.face;

import java.util.List;
import org.linkwork.analysis.drive.internal.Charts;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Friction;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** A clutch with one conical face. */
public final class ConeClutch {
    static final Property<Double> RADIUS = Property.positive(
                    "meanRadius", Measure.LENGTH, "Radius at the middle of the face.")
            .required();
    static final Property<Double> ANGLE = Property.number(
                    "semiAngle", Measure.ANGLE, Range.open(0, Math.PI / 2), "Angle between the face and the axis.")
            .required();
    static final Property<Double> WIDTH = Property.positive(
                    "width", Measure.LENGTH, "Width of the face along its slope.")
            .otherwise("narrow, or what the torque needs at the given pressure");

    private static final ResultKey WIDTH_RESULT =
            ResultKey.number("width", Measure.LENGTH, "Width of the face, given or found.");
    private static final ResultKey NORMAL =
            ResultKey.number("normal", Measure.FORCE, "Normal force on the whole face.");
    private static final ResultKey ENGAGE = ResultKey.number(
            "engagingForce", Measure.FORCE, "Axial force to engage at rest, against friction along the slope.");
    private static final ResultKey RELEASE =
            ResultKey.number("releasingForce", Measure.FORCE, "Pull needed to free the cone; 0 when it frees itself.");
    private static final ResultKey TRIAL = ResultKey.series(
                    "trialAngle", Measure.ANGLE, "Semi-angles up to a flat plate.")
            .detail();
    private static final ResultKey TRIAL_FORCE = ResultKey.series(
                    "trialForce", Measure.FORCE, "Axial force against semi-angle, for equal torque and radii.")
            .detail();
    private static final Code STICKS =
            Code.info("cone-sticks", "A cone clutch is sharper than its friction angle and must be pulled free.");

    private ConeClutch() {}

    public static MachineKind kind() {
        return new MachineKind(
                ElementSchema.of("clutch", "A cone clutch.")
                        .named()
                        .properties(RADIUS, ANGLE, WIDTH)
                        .properties(Clutch.PROPERTIES)
                        .build(),
                "cone",
                Clutch.keys(WIDTH_RESULT, NORMAL, ENGAGE, RELEASE, TRIAL, TRIAL_FORCE),
                List.of(STICKS),
                """
                Any one of `force`, `pressure`, `torque` and `power` gives the rest; a `pressure` with a torque or power \
                gives the face width. The torque at slipping is mu W r / sin a for semi-angle a, with r as for a plate. \
                `force` has no friction along the slope, as when the faces slip round while they close; \
                `engagingForce` and `releasingForce` have all of it.""",
                """
                clutch cone Winch {
                  meanRadius = 180 mm, semiAngle = 15 deg, friction = 0.2
                  power = 30 kW, speed = 900 rpm, pressure = 0.1 MPa
                }
                """,
                ConeClutch::analyze);
    }

    private static Report analyze(Element model) {
        double width = width(model);
        Clutch clutch = clutch(model, width);
        if (clutch.face().inner() <= 0) {
            throw Sizing.impossible(
                    model, WIDTH, "the face reaches past the tip of the cone", "lower 'width' or raise 'meanRadius'");
        }
        double angle = model.get(ANGLE);
        double normal = clutch.force() / Math.sin(angle);
        double drag = normal * model.get(Friction.REQUIRED) * Math.cos(angle);
        ReportBuilder report = clutch.report()
                .put(NORMAL, normal)
                .put(ENGAGE, clutch.force() + drag)
                .put(RELEASE, Math.max(0, drag - clutch.force()));
        if (width > 0) {
            report.put(WIDTH_RESULT, width);
        }
        if (drag > clutch.force()) {
            report.add(STICKS.at(
                            model.site(ANGLE),
                            "the cone sticks: it takes " + Measure.FORCE.format(drag - clutch.force())
                                    + " to pull it free")
                    .withHint(
                            "it frees itself above " + Measure.ANGLE.format(Math.atan(model.get(Friction.REQUIRED)))));
        }
        Charts.curve(
                report,
                "Axial force against cone angle",
                Charts.axis(report, TRIAL, 0, Math.PI / 2, angle),
                TRIAL_FORCE,
                other -> normal * Math.sin(other));
        return report.add(Figure.still(
                        "sketch", "Section through the cone", Figure.Use.MAIN, () -> FaceSketch.cone(clutch)))
                .build();
    }

    /** The width given or needed; 0 for a face taken as narrow. */
    private static double width(Element model) {
        if (!Clutch.isSized(model) || model.has(Clutch.FORCE)) {
            Givens.exactlyOne(model, Clutch.FORCE, Face.PRESSURE, Duty.TORQUE, Duty.POWER);
            return model.has(Face.PRESSURE)
                    ? model.get(WIDTH)
                    : model.find(WIDTH).orElse(0.0);
        }
        Givens.atMost(2, model, Face.PRESSURE, Duty.TORQUE, Duty.POWER, WIDTH);
        // Under uniform wear a face carries most when its inner radius is half the mean; a wider one carries less.
        double widest = model.get(RADIUS)
                / Math.sin(model.get(ANGLE))
                * (model.get(Clutch.THEORY) == Theory.UNIFORM_WEAR ? 1 : 2);
        double most = clutch(model, widest).torque();
        if (Duty.torque(model) >= most) {
            throw Sizing.impossible(
                    model,
                    Face.PRESSURE,
                    "at this pressure no width carries more than " + Measure.TORQUE.format(most),
                    "raise 'meanRadius' or 'pressure'");
        }
        return Sizing.solve(width -> clutch(model, width).torque(), Duty.torque(model), 0, widest);
    }

    private static Clutch clutch(Element model, double width) {
        double half = width * Math.sin(model.get(ANGLE)) / 2;
        return new Clutch(model, new Face(model.get(RADIUS) - half, model.get(RADIUS) + half, model.get(ANGLE)), 1);
    }
}
