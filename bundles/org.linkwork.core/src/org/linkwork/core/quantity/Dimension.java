package org.linkwork.core.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Powers of length, mass, time and angle. Angle is counted so that 1 Hz, 1 rad/s and a bare 1 stay apart. */
public record Dimension(int length, int mass, int time, int angle) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0);

    public Dimension times(Dimension other) {
        return new Dimension(length + other.length, mass + other.mass, time + other.time, angle + other.angle);
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(int exponent) {
        return new Dimension(length * exponent, mass * exponent, time * exponent, angle * exponent);
    }

    /** The dimension raised to any exponent, or empty when that leaves a fractional power. */
    public Optional<Dimension> raised(double exponent) {
        double[] exact = {length * exponent, mass * exponent, time * exponent, angle * exponent};
        int[] whole = new int[exact.length];
        for (int i = 0; i < exact.length; i++) {
            whole[i] = (int) Math.rint(exact[i]);
            if (!(Math.abs(whole[i] - exact[i]) < 1e-9)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Dimension(whole[0], whole[1], whole[2], whole[3]));
    }

    /**
     * Whether a value of this dimension may stand where {@code due} is due. Radians drop out beside a length or a mass
     * (radius times angular speed is a speed) and nowhere else (a frequency is not an angular speed).
     */
    public boolean fits(Dimension due) {
        boolean radiansDropOut = length != 0 || mass != 0;
        return length == due.length && mass == due.mass && time == due.time && (radiansDropOut || angle == due.angle);
    }

    /** The SI unit as the language writes it, such as {@code m/s^2}; empty for a plain number. */
    public String siUnit() {
        return Measure.of(this).map(Measure::siUnit).orElseGet(this::baseUnits);
    }

    /** Words for a message, such as "a length". */
    public String describe() {
        return Measure.of(this).map(Measure::describe).orElseGet(() -> "a value in " + baseUnits());
    }

    private String baseUnits() {
        String[] symbols = {"kg", "m", "rad", "s"};
        int[] powers = {mass, length, angle, time};
        List<String> above = new ArrayList<>();
        StringBuilder below = new StringBuilder();
        for (int i = 0; i < symbols.length; i++) {
            String factor = Math.abs(powers[i]) == 1 ? symbols[i] : symbols[i] + "^" + Math.abs(powers[i]);
            if (powers[i] > 0) {
                above.add(factor);
            } else if (powers[i] < 0) {
                below.append('/').append(factor);
            }
        }
        return (above.isEmpty() ? "1" : String.join("*", above)) + below;
    }
}
