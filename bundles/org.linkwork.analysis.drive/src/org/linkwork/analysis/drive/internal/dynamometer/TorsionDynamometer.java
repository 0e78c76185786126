package org.linkwork.analysis.drive.internal.dynamometer;

import java.util.List;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;

/** Measures a torque by the twist of the shaft that carries it. */
public final class TorsionDynamometer {
    static final Property<Double> DIAMETER = Property.positive(
                    "diameter", Measure.LENGTH, "Outer diameter of the shaft.")
            .required();
    static final Property<Double> BORE = Property.notNegative(
                    "bore", Measure.LENGTH, "Inner diameter of a hollow shaft.")
            .orElse(0.0, "0");
    static final Property<Double> LENGTH = Property.positive(
                    "length", Measure.LENGTH, "Length over which the twist is measured.")
            .required();
    static final Property<Double> MODULUS = Property.positive(
                    "shearModulus", Measure.PRESSURE, "Shear modulus of the shaft.")
            .required();
    static final Property<Double> TWIST =
            Property.positive("twist", Measure.ANGLE, "Twist of the shaft over 'length'.");

    private static final ResultKey TWIST_RESULT = ResultKey.number("twist", Measure.ANGLE, "Twist, given or found.");
    private static final ResultKey STRESS =
            ResultKey.number("shearStress", Measure.STRESS, "Shear stress at the surface.");

    private TorsionDynamometer() {}

    public static MachineKind kind() {
        return new MachineKind(
                ElementSchema.of("dynamometer", "A torsion dynamometer on a round shaft.")
                        .named()
                        .properties(DIAMETER, BORE, LENGTH, MODULUS, TWIST)
                        .properties(Calibration.PROPERTIES)
                        .build(),
                "torsion",
                Calibration.keys(TWIST_RESULT, STRESS),
                List.of(),
                Calibration.RULE
                        + "The reading is `twist`. The torque is G J twist / length, with J = pi (D^4 - d^4) / 32; the shaft stays elastic.",
                """
                dynamometer torsion Propeller {
                  diameter = 300 mm, bore = 180 mm, length = 6 m, shearModulus = 80 GPa
                  twist = 0.9 deg, speed = 110 rpm
                }
                """,
                TorsionDynamometer::analyze);
    }

    private static Report analyze(Element model) {
        double diameter = model.get(DIAMETER);
        if (model.get(BORE) >= diameter) {
            throw Sizing.impossible(
                    model, BORE, "'bore' must be less than 'diameter'", "the shaft's wall lies between them");
        }
        double polarMoment = Math.PI * (Math.pow(diameter, 4) - Math.pow(model.get(BORE), 4)) / 32;
        Calibration line = new Calibration(model.get(MODULUS) * polarMoment / model.get(LENGTH), 0);
        double torque = line.torque(model, TWIST, given -> given.get(TWIST));
        return line.report(model, TWIST_RESULT, torque, angle -> new DynamometerSketch(model)
                        .torsion(torque / line.gain(), angle))
                .put(STRESS, torque * diameter / (2 * polarMoment))
                .build();
    }
}
