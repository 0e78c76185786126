package org.linkwork.analysis.vibration.internal.shaft;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.analysis.vibration.internal.common.FrequencyKeys;
import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.analysis.vibration.internal.common.RoundSection;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;

/** The {@code shaft whirling} model: critical speeds and whirl of a shaft with discs. */
public final class WhirlKind {
    /** What a bearing holds. */
    enum Support {
        SIMPLE,
        FIXED
    }

    static final Property<Double> X = Property.notNegative("x", Measure.LENGTH, "Distance from the start of the shaft.")
            .required();
    static final Property<Double> MASS_PER_LENGTH = Property.notNegative(
            "massPerLength",
            Measure.MASS_PER_LENGTH,
            "Evenly spread mass, the shaft's own included, in place of density.");
    static final Property<Support> SUPPORT = Property.choice(
                    "support",
                    Support.class,
                    "'simple' for a short bearing that lets the shaft tilt, 'fixed' for a long one that holds its slope.")
            .orElse(Support.SIMPLE, "simple");
    static final Property<Double> STIFFNESS = Property.positive(
                    "stiffness", Measure.STIFFNESS, "Radial stiffness of the bearing.")
            .otherwise("rigid");
    static final Property<Double> MASS =
            Property.positive("mass", Measure.MASS, "Mass of the disc.").required();
    static final Property<Double> ECCENTRICITY = Property.notNegative(
                    "eccentricity", Measure.LENGTH, "Distance of the disc's mass centre from the shaft's axis.")
            .orElse(0.0, "0 mm");
    static final Property<Double> ANGLE = Property.number(
                    "angle", Measure.ANGLE, "Direction of the eccentricity, counted the way the shaft turns.")
            .orElse(0.0, "0 deg");
    static final Property<Integer> ELEMENTS = Property.count(
                    "elements", 1, 100, "About how many finite elements a shaft with mass is cut into.")
            .orElse(40, "40");
    static final List<Property<?>> SECTION = List.of(
            RoundSection.LENGTH,
            RoundSection.DIAMETER,
            RoundSection.BORE,
            RoundSection.MODULUS,
            RoundSection.DENSITY,
            MASS_PER_LENGTH);

    static final ElementSchema SEGMENT = ElementSchema.of(
                    "segment", "The next length of a stepped shaft. Its material is the shaft's unless given.")
            .properties(SECTION)
            .build();
    static final ElementSchema BEARING = ElementSchema.of("bearing", "A bearing that supports the shaft.")
            .named()
            .properties(X, SUPPORT, STIFFNESS)
            .build();
    static final ElementSchema DISC = ElementSchema.of("disc", "A point mass on the shaft.")
            .named()
            .properties(X, MASS, ECCENTRICITY, ANGLE)
            .build();
    static final ElementSchema SCHEMA = ElementSchema.of(
                    "shaft", "Whirling of a shaft in bearings. Give length and diameter, or segments.")
            .named()
            .properties(SECTION)
            .properties(Shafts.SPEED, Resonance.DAMPING_RATIO, Resonance.MARGIN, ELEMENTS, Gravity.PROPERTY)
            .children(SEGMENT, BEARING, DISC)
            .build();

    static final FrequencyKeys DUNKERLEY =
            new FrequencyKeys("dunkerley", "Dunkerley's lower bound on the first critical speed");
    static final FrequencyKeys RAYLEIGH =
            new FrequencyKeys("rayleigh", "Rayleigh's upper bound on the first critical speed");
    static final ResultKey DISC_STIFFNESS =
            ResultKey.number("<disc>.stiffness", Measure.STIFFNESS, "Lateral stiffness of the shaft at the disc.");
    static final ResultKey SAG = ResultKey.number(
            "<disc>.sag",
            Measure.LENGTH,
            "Static deflection at the disc under all the weights, if the shaft is level.");

    static final Code COARSE =
            Code.warning("coarse-mesh", "A shaft has too few finite elements for a critical speed that is listed.");

    private static final String METHOD = """
            The shaft is cut into Euler-Bernoulli beam elements with cubic shapes and consistent mass, which is exact \
            for a light shaft. Discs are point masses: shear, rotary inertia and gyroscopic stiffening are left out, so \
            trust the result less for a stubby shaft or a large overhung disc. Bearings are alike in all directions. \
            Critical speeds above a million times the first are not found.

            Dunkerley's estimate sums 1 / w^2 for each disc alone and for the bare shaft. Rayleigh's uses the static \
            deflection curve, with each weight turned to follow the first mode, as an overhang needs.

            Whirl is the steady, synchronous response to the discs' eccentricities, with the same `dampingRatio` in \
            every mode (none unless given). It is a radius, so zero-to-peak. Loads and stress leave out the weight.""";
    private static final String TEMPLATE = """
            shaft whirling Spindle {
              length = 600 mm, diameter = 25 mm, modulus = 205 GPa, density = 7850 kg/m^3
              speed = 1450 rpm
              bearing A { x = 0 mm }
              bearing B { x = 600 mm }
              disc D { x = 250 mm, mass = 10 kg, eccentricity = 0.05 mm }
            }
            """;

    public static final MachineKind KIND = new MachineKind(
            SCHEMA,
            "whirling",
            Common.keys(List.of(
                    Shafts.MODE.all(),
                    DUNKERLEY.all(),
                    RAYLEIGH.all(),
                    List.of(DISC_STIFFNESS, SAG, Shafts.INPUT, Shafts.X, Shafts.SHAPE),
                    WhirlResults.KEYS)),
            List.of(Resonance.NEAR, Resonance.UNBOUNDED, COARSE),
            METHOD,
            TEMPLATE,
            model -> new WhirlAnalysis(model).run());

    private WhirlKind() {}
}
