package org.linkwork.analysis.rotor.internal.balance;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;

/** The {@code locomotive} model: partial balance of horizontal cylinders by masses in the driving wheels. */
public final class LocomotiveKind {
    static final Property<Quantity> SPEED = Property.either(
            "speed", Measure.ANGULAR_SPEED, Measure.VELOCITY, "Speed of the wheels, or along the track with diameter.");
    static final Property<Double> DIAMETER =
            Property.positive("diameter", Measure.LENGTH, "Tread diameter of the driving wheels.");
    static final Property<Double> HAMMER_BLOW = Property.positive(
            "hammerBlow", Measure.FORCE, "The greatest hammer blow allowed, in place of speed or fraction.");
    static final Property<Double> LOAD = Property.positive("load", Measure.FORCE, "Static load on each driving wheel.");
    static final Property<Integer> AXLES = Property.count(
                    "axles", 1, 12, "Coupled axles that share the reciprocating balance equally.")
            .orElse(1, "1");
    static final ElementSchema CYLINDER = ElementSchema.of(
                    "cylinder", "A piston and its crank. What it leaves out is taken from the locomotive.")
            .named()
            .properties(Unbalance.ANGLE, Unbalance.Z)
            .properties(Cylinder.SHARED)
            .build();
    static final ElementSchema WHEEL = ElementSchema.of("wheel", "One of the two driving wheels.")
            .named()
            .properties(Corrections.RADIUS, Corrections.MASS, Unbalance.Z)
            .build();
    static final ElementSchema SCHEMA = ElementSchema.of(
                    "locomotive", "Balance of a driving axle. Give two of speed, fraction and hammerBlow.")
            .named()
            .properties(SPEED, Cylinder.FRACTION, HAMMER_BLOW, DIAMETER, LOAD, AXLES)
            .properties(Cylinder.SHARED)
            .children(CYLINDER, WHEEL, Unbalance.SCHEMA)
            .build();

    static final ResultKey WHEEL_SPEED = ResultKey.number("speed", Measure.SHAFT_SPEED, "Speed of the wheels.");
    static final ResultKey VELOCITY = ResultKey.number("velocity", Measure.RUNNING_SPEED, "Speed along the track.");
    static final ResultKey FRACTION =
            ResultKey.number("fraction", Measure.FRACTION, "Part of the reciprocating mass that is balanced.");
    static final ResultKey BLOW =
            ResultKey.number("hammerBlow", Measure.FORCE, "The greater wheel's hammer blow, zero-to-peak.");
    static final ResultKey WHEEL_BLOW = ResultKey.series(
                    "<wheel>.blow", Measure.FORCE, "What the wheel adds to its static load on the rail.")
            .detail();
    static final ResultKey TRACTIVE =
            ResultKey.series("tractive", Measure.FORCE, "Variation of tractive effort, towards the cylinder heads.");
    static final ResultKey SWAY =
            ResultKey.series("sway", Measure.TORQUE, "Swaying couple about the point midway between the wheels.");
    static final ResultKey LIFT_SPEED =
            ResultKey.number("lift.speed", Measure.SHAFT_SPEED, "Speed at which a wheel first leaves the rail.");
    static final ResultKey LIFT_VELOCITY = ResultKey.number(
            "lift.velocity", Measure.RUNNING_SPEED, "Speed along the track at which a wheel first leaves the rail.");
    static final Code HAMMER_LIFTS =
            Code.warning("hammer-blow-lifts-wheel", "Hammer blow exceeds a wheel's static load.");

    private static final String METHOD = """
            The cylinders lie level along +x, and angles run counter-clockwise from there. The two wheels carry \
            corrections, found as for a `rotor`, for all the revolving mass and a fraction of the reciprocating mass. \
            Coupling rods and other revolving parts are given as `unbalance`. Results are for the driving axle.

            The part of a correction that answers for reciprocating mass presses on the rail as hammer blow. The \
            reciprocating mass left unbalanced varies the tractive effort and sways the engine. Only primary forces \
            are counted, and the `max` of each series is its zero-to-peak amplitude.""";
    private static final String TEMPLATE = """
            locomotive Tank {
              speed = 240 rpm, fraction = 60 %, load = 70 kN
              crank = 300 mm, reciprocating = 200 kg, revolving = 160 kg
              cylinder C1 { angle = 0 deg, z = -350 mm }
              cylinder C2 { angle = 90 deg, z = 350 mm }
              wheel Left { radius = 600 mm, z = -750 mm }
              wheel Right { radius = 600 mm, z = 750 mm }
            }
            """;

    public static final MachineKind KIND = new MachineKind(
            SCHEMA,
            "",
            Common.keys(List.of(
                    Corrections.keys("wheel"),
                    List.of(WHEEL_SPEED, VELOCITY, FRACTION, BLOW, LIFT_SPEED, LIFT_VELOCITY),
                    List.of(RotorKind.INPUT, WHEEL_BLOW, TRACTIVE, SWAY))),
            List.of(HAMMER_LIFTS),
            METHOD,
            TEMPLATE,
            LocomotiveAnalysis::analyze);

    private LocomotiveKind() {}
}
