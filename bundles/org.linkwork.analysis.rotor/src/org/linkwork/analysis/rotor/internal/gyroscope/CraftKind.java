package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.value.Words;

/** The {@code gyroscope ship} and {@code gyroscope aircraft} models. */
public final class CraftKind {
    static final ResultKey INPUT = ResultKey.series("input", Measure.ANGLE, "Angle the rotor has spun through.")
            .detail();
    static final ResultKey MOMENTUM =
            ResultKey.number("momentum", Measure.ANGULAR_MOMENTUM, "Size of the angular momentum of spin.");
    static final ResultKey RATE = ResultKey.number(
                    "<manoeuvre>.rate", Measure.ANGULAR_SPEED, "Rate of precession; the greatest, if harmonic.")
            .shownIn("rad/s");
    static final ResultKey COUPLE = ResultKey.number(
            "<manoeuvre>.couple",
            Measure.TORQUE,
            "Size of the gyroscopic couple on the craft; the greatest, if harmonic.");
    static final ResultKey COUPLE_X = component("x", "forward");
    static final ResultKey COUPLE_Y = component("y", "port");
    static final ResultKey COUPLE_Z = component("z", "upward");
    static final ResultKey EFFECT = ResultKey.word(
            "<manoeuvre>.effect", "What the couple tends to do, such as \"bow rises\", \"nose dips\" or \"none\".");
    static final ResultKey SPEED =
            ResultKey.number("<manoeuvre>.speed", Measure.RUNNING_SPEED, "Speed along the curve.");
    static final ResultKey RADIUS = ResultKey.number("<manoeuvre>.radius", Measure.LENGTH, "Radius of the curve.");
    static final ResultKey ACCELERATION = ResultKey.number(
            "<manoeuvre>.acceleration", Measure.ANGULAR_ACCELERATION, "Greatest acceleration of a harmonic motion.");
    static final ResultKey BEARING_LOAD = ResultKey.number(
            "<manoeuvre>.<rotor>.load", Measure.FORCE, "Gyroscopic load on each bearing of a rotor with a span.");
    static final ResultKey TIME = ResultKey.series(
                    "<manoeuvre>.time", Measure.TIME, "Time since the harmonic motion passed its middle.")
            .detail();
    static final ResultKey HISTORY = ResultKey.series(
                    "<manoeuvre>.history", Measure.TORQUE, "The couple through a harmonic motion.")
            .detail();
    static final ResultKey RATES = ResultKey.series(
                    "<manoeuvre>.rates",
                    Measure.ANGULAR_SPEED,
                    "Steady rates of precession, up to twice the manoeuvre's.")
            .shownIn("rad/s")
            .detail();
    static final ResultKey CURVE = ResultKey.series(
                    "<manoeuvre>.curve", Measure.TORQUE, "Gyroscopic couple against the rate of precession.")
            .detail();

    private static final String METHOD = """
            The axes are the craft's own: x forward, y to port (left), z up. Spins and couples are vectors by the \
            right-hand rule. With H the rotors' angular momentum and W the rate of the manoeuvre, the couple on the \
            craft is H x W, the reverse of the couple that makes the rotors precess.

            Each `turn`, `pitch` and `roll` is a case of its own, taken with the craft level; a turn is not banked. A \
            harmonic motion is taken as it passes its middle, where it is fastest.""";
    private static final String SHIP_TEMPLATE = """
            gyroscope ship Ferry {
              rotor Turbine { mass = 3500 kg, gyration = 0.4 m, speed = 3000 rpm, sense = clockwise, seenFrom = stern }
              turn Steering { towards = port, speed = 18 knot, radius = 120 m }
              pitch Swell { towards = down, amplitude = 6 deg, period = 20 s }
            }
            """;
    private static final String AIRCRAFT_TEMPLATE = """
            gyroscope aircraft Trainer {
              rotor Propeller { inertia = 9 kg*m^2, speed = 2400 rpm, sense = clockwise, seenFrom = tail }
              turn Circuit { towards = left, speed = 180 km/h, radius = 200 m }
            }
            """;

    public static final MachineKind SHIP = kind(Craft.SHIP, "a ship that steers, pitches and rolls", SHIP_TEMPLATE);
    public static final MachineKind AIRCRAFT =
            kind(Craft.AIRCRAFT, "an aircraft in a turn, loop or roll", AIRCRAFT_TEMPLATE);

    private CraftKind() {}

    private static ResultKey component(String axis, String direction) {
        return ResultKey.number(
                        "<manoeuvre>.couple." + axis,
                        Measure.TORQUE,
                        "Part of the gyroscopic couple about the " + direction + " axis.")
                .detail();
    }

    private static MachineKind kind(Craft craft, String subject, String template) {
        ElementSchema schema = ElementSchema.of("gyroscope", "Gyroscopic couples on " + subject + ".")
                .named()
                .children(Spinner.SCHEMA, Manoeuvre.TURN, Manoeuvre.PITCH, Manoeuvre.ROLL)
                .build();
        List<ResultKey> results = Common.keys(List.of(
                List.of(MOMENTUM, RATE, COUPLE, COUPLE_X, COUPLE_Y, COUPLE_Z, EFFECT, SPEED, RADIUS),
                List.of(ACCELERATION, BEARING_LOAD, INPUT, TIME, HISTORY, RATES, CURVE)));
        return new MachineKind(
                schema, Words.of(craft), results, List.of(), METHOD, template, model -> new CraftAnalysis(craft, model)
                        .run());
    }
}
