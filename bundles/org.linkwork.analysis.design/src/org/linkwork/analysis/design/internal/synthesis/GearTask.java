package org.linkwork.analysis.design.internal.synthesis;

import java.util.OptionalDouble;
import org.linkwork.core.quantity.Numbers;

/**
 * A speed ratio to find tooth counts for.
 *
 * @param ratio the size of the input's speed over the output's
 * @param tolerance the error allowed, as a fraction, within which the fewest teeth win; without it the least error does
 * @param module the text of the module, such as "2 mm"
 */
public record GearTask(double ratio, int fewest, int most, OptionalDouble tolerance, String module) {
    /** Errors this close are the same but for rounding. */
    private static final double SAME = 1e-13;

    double error(double reached) {
        return Math.abs(reached / ratio - 1);
    }

    /** Whether one candidate, by its ratio and its total of teeth, is better than another. */
    boolean prefers(double reached, int teeth, double otherReached, int otherTeeth) {
        double floor = tolerance.orElse(0) + SAME;
        double gain = Math.max(floor, error(otherReached)) - Math.max(floor, error(reached));
        if (Math.abs(gain) > SAME) {
            return gain > 0;
        }
        return teeth != otherTeeth ? teeth < otherTeeth : error(reached) < error(otherReached) - SAME;
    }

    /** Says how near a ratio comes, or refuses it. Without a tolerance, anything within a twentieth is near. */
    String accept(double reached) {
        String found = Numbers.format(reached, 9);
        String miss = Numbers.format(100 * error(reached), 3) + "% " + (reached > ratio ? "above" : "below");
        if (error(reached) > tolerance.orElse(0.05) + SAME) {
            throw new Unsolvable("the nearest ratio is " + found + ", which is " + miss
                    + " the target; allow more teeth, stages or tolerance");
        }
        return error(reached) <= SAME ? "The ratio is exact." : "The ratio is " + found + ", " + miss + " the target.";
    }

    String purpose(String train) {
        return "A " + train + " for a ratio of " + Numbers.format(ratio, 9) + ".";
    }
}
