package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Inertias;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;

/** The {@code gyroscope disc} model: a disc on a level shaft in two bearings, made to precess. */
public final class DiscKind {
    static final Property<Double> SPEED = Property.number("speed", Measure.ANGULAR_SPEED, "Spin about +x.");
    static final Property<Double> PRECESSION =
            Property.number("precession", Measure.ANGULAR_SPEED, "Rate at which the shaft swings about +z.");
    static final Property<Double> COUPLE = Property.positive(
            "couple", Measure.TORQUE, "Size of the gyroscopic couple; the rate left out is found, as positive.");
    static final Property<Double> X = Property.number("x", Measure.LENGTH, "Position along the shaft, from the disc.")
            .required();
    static final ElementSchema BEARING = ElementSchema.of("bearing", "A bearing whose force is wanted; none or two.")
            .named()
            .properties(X)
            .build();
    static final ElementSchema SCHEMA = ElementSchema.of(
                    "gyroscope", "A disc on a swinging shaft. Give two of speed, precession and couple.")
            .named()
            .properties(Inertias.PROPERTIES)
            .properties(SPEED, PRECESSION, COUPLE, Gravity.PROPERTY)
            .children(BEARING)
            .build();

    static final ResultKey SPIN = ResultKey.number("speed", Measure.ANGULAR_SPEED, "Speed of spin.");
    static final ResultKey RATE = ResultKey.number("precession", Measure.ANGULAR_SPEED, "Rate of precession about +z.");
    static final ResultKey SIZE = ResultKey.number("couple", Measure.TORQUE, "Size of the gyroscopic couple.");
    static final ResultKey COUPLE_Y =
            ResultKey.number("couple.y", Measure.TORQUE, "The couple on the bearings, which lies along y.");
    static final ResultKey EFFECT = ResultKey.word(
            "effect", "What the couple tends to do to the shaft: \"+x end rises\", \"+x end dips\" or \"none\".");
    static final ResultKey FORCE =
            ResultKey.number("<bearing>.force", Measure.FORCE, "Upward force of the bearing on the shaft.");
    static final ResultKey RATES = ResultKey.series(
                    "rates", Measure.ANGULAR_SPEED, "Rates of precession up to twice the given one.")
            .detail();
    static final ResultKey CURVE = ResultKey.series(
                    "curve", Measure.TORQUE, "Size of the gyroscopic couple against the rate of precession.")
            .detail();
    static final ResultKey FORCES = ResultKey.series(
                    "<bearing>.curve", Measure.FORCE, "Upward force of the bearing against the rate of precession.")
            .detail();

    private static final String METHOD = """
            The axes are right-handed, with x along the light shaft and z up through the disc's centre. The shaft \
            swings about z. The disc puts the couple H x W on its bearings, where H is its angular momentum of spin and \
            W the precession. Bearing forces carry that couple and the disc's weight; a negative one holds the shaft \
            down.""";
    private static final String TEMPLATE = """
            gyroscope disc Grinder {
              mass = 8 kg, diameter = 250 mm, speed = 1800 rpm, precession = 30 rpm
              bearing A { x = -100 mm }
              bearing B { x = 150 mm }
            }
            """;

    public static final MachineKind KIND = new MachineKind(
            SCHEMA,
            "disc",
            List.of(
                    SPIN,
                    RATE,
                    CraftKind.MOMENTUM,
                    SIZE,
                    COUPLE_Y,
                    EFFECT,
                    FORCE,
                    CraftKind.INPUT,
                    RATES,
                    CURVE,
                    FORCES),
            List.of(),
            METHOD,
            TEMPLATE,
            model -> new DiscAnalysis(model).run());

    private DiscKind() {}
}
