package org.linkwork.core.schema;

import org.linkwork.core.quantity.Measure;
import org.linkwork.core.value.Range;

/** The {@code gravity} property of the machines in which "down" needs no saying. */
public final class Gravity {
    /** For a machine that works by weight. */
    public static final Property<Double> PROPERTY =
            of(Range.POSITIVE, "Acceleration of gravity, which gives masses their weight.");
    /** For a machine that also works without it. */
    public static final Property<Double> OR_NONE =
            of(Range.NOT_NEGATIVE, "Acceleration of gravity; 0 leaves the weights out.");

    private Gravity() {}

    private static Property<Double> of(Range range, String meaning) {
        return Property.number("gravity", Measure.ACCELERATION, range, meaning).orElse(9.81, "9.81 m/s^2");
    }
}
