package org.linkwork.core.quantity;

import java.util.List;
import java.util.Optional;

/** What a number measures. Finer than a dimension: torque and energy share one, and are shown differently. */
public record Measure(String name, Dimension dimension, String siUnit, String usualUnit) {
    public static final Measure NUMBER = named("number", "");
    /** A plain ratio that people read as a percentage. */
    public static final Measure FRACTION = named("fraction", "", "%");

    public static final Measure LENGTH = named("length", "m", "mm");
    public static final Measure AREA = named("area", "m^2", "mm^2");
    public static final Measure VOLUME = named("volume", "m^3");
    public static final Measure SECOND_MOMENT = named("second moment of area", "m^4", "mm^4");
    public static final Measure ANGLE = named("angle", "rad", "deg");
    public static final Measure TIME = named("time", "s");
    public static final Measure FREQUENCY = named("frequency", "Hz");
    public static final Measure VELOCITY = named("speed", "m/s");
    public static final Measure ACCELERATION = named("acceleration", "m/s^2");
    public static final Measure JERK = named("jerk", "m/s^3");
    public static final Measure ANGULAR_SPEED = named("angular speed", "rad/s");
    public static final Measure ANGULAR_ACCELERATION = named("angular acceleration", "rad/s^2");
    public static final Measure ANGULAR_JERK = named("angular jerk", "rad/s^3");
    public static final Measure MASS = named("mass", "kg");
    public static final Measure MASS_PER_LENGTH = named("mass per length", "kg/m");
    public static final Measure DENSITY = named("density", "kg/m^3");
    public static final Measure UNBALANCE = named("unbalance", "kg*m");
    public static final Measure INERTIA = named("moment of inertia", "kg*m^2");
    public static final Measure FORCE = named("force", "N");
    public static final Measure TORQUE = named("torque", "N*m");
    public static final Measure ENERGY = named("energy", "J");
    public static final Measure POWER = named("power", "W");
    public static final Measure PRESSURE = named("pressure", "Pa", "MPa");
    public static final Measure STIFFNESS = named("stiffness", "N/m");
    public static final Measure TORSIONAL_STIFFNESS = named("torsional stiffness", "N*m/rad");
    public static final Measure DAMPING = named("damping coefficient", "N*s/m");
    public static final Measure TORSIONAL_DAMPING = named("torsional damping coefficient", "N*m*s/rad");
    public static final Measure IMPULSE = named("impulse", "N*s");
    public static final Measure ANGULAR_MOMENTUM = named("angular momentum", "N*m*s");
    public static final Measure PER_LENGTH = named("count per length", "1/m");

    /** The speed of a shaft, which people quote in rpm. */
    public static final Measure SHAFT_SPEED = named("angular speed", "rad/s", "rpm");
    /** The speed of a belt, a rim, a piston or a vehicle, which is too high to read in mm/s or in/s. */
    public static final Measure RUNNING_SPEED = named("linear speed", "m/s");
    /** A pressure that is never shown in the GPa of a file's moduli. */
    public static final Measure STRESS = named("stress", "Pa", "MPa");

    /** Where two measures share a dimension, the one listed names it. */
    private static final List<Measure> BY_DIMENSION = List.of(
            NUMBER,
            LENGTH,
            AREA,
            VOLUME,
            SECOND_MOMENT,
            ANGLE,
            TIME,
            FREQUENCY,
            VELOCITY,
            ACCELERATION,
            JERK,
            ANGULAR_SPEED,
            ANGULAR_ACCELERATION,
            ANGULAR_JERK,
            MASS,
            MASS_PER_LENGTH,
            DENSITY,
            UNBALANCE,
            INERTIA,
            FORCE,
            TORQUE,
            POWER,
            PRESSURE,
            STIFFNESS,
            TORSIONAL_STIFFNESS,
            DAMPING,
            TORSIONAL_DAMPING,
            IMPULSE,
            ANGULAR_MOMENTUM,
            PER_LENGTH);

    /** A measure of an analysis's own, shown in its SI unit unless the file uses another. */
    public static Measure named(String name, String siUnit) {
        return named(name, siUnit, siUnit);
    }

    public static Measure named(String name, String siUnit, String usualUnit) {
        return new Measure(name, Units.of(siUnit).dimension(), siUnit, usualUnit);
    }

    /** The common measure of exactly this dimension. */
    public static Optional<Measure> of(Dimension dimension) {
        return BY_DIMENSION.stream().filter(m -> m.dimension.equals(dimension)).findFirst();
    }

    /** The measure to report a derived value in: torque times angular speed is a power. */
    public static Measure derived(Dimension dimension) {
        return of(dimension)
                .or(() -> BY_DIMENSION.stream()
                        .filter(m -> dimension.fits(m.dimension))
                        .findFirst())
                .orElseGet(() -> new Measure(
                        "value in " + dimension.siUnit(), dimension, dimension.siUnit(), dimension.siUnit()));
    }

    /** Words for a message, such as "an angle". */
    public String describe() {
        return ("aeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
    }

    /** An SI value for a message or a label, such as "12.5 mm", in the units {@linkplain DisplayUnits#inForce in force}. */
    public String format(double si) {
        return unitInForce().format(si);
    }

    public Unit unitInForce() {
        return DisplayUnits.inForce().unit(this);
    }
}
