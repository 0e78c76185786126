package org.linkwork.core.report;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.value.Range;

/**
 * The inputs a series runs over, in SI: a crank angle, a travel, time, a frequency.
 *
 * @param name the name of the series that holds the input itself, such as "input"
 * @param from the first sample; {@code to} may lie below it when the input runs backwards
 * @param start where a series takes its plain value
 * @param sampledTo where the samples end; short of {@code to} only for a cycle of which one turn is listed
 * @param breaks inputs where some series jumps or has a corner, rising
 * @param followed for a motion that goes on past the ends, the wider span in which single values may be asked for
 */
public record Domain(
        String name,
        Measure measure,
        Course course,
        double from,
        double to,
        double start,
        double sampledTo,
        List<Double> breaks,
        Optional<Range> followed) {

    /** An input this fraction of the span beyond an end is that end, as a limit printed to eight figures may be. */
    private static final double END_SLACK = 1e-8;

    /** Further out, an input's place in its cycle is known to fewer than seven figures. */
    private static final double MOST_CYCLES = 1e9;

    /** What lies beyond the ends. */
    public enum Course {
        /** The motion repeats. */
        CYCLE,
        /** A link rocks between two directions, so inputs a whole turn apart are the same. */
        SWING,
        /** One turn of a motion that goes on without repeating, as that of a rolling wheel does. */
        TURN,
        /** Nothing. */
        INTERVAL
    }

    /** A motion that repeats after {@code period}, negative when it runs backwards. */
    public static Domain cycle(String name, Measure measure, double start, double period) {
        return new Domain(
                name, measure, Course.CYCLE, start, start + period, start, start + period, List.of(), Optional.empty());
    }

    public static Domain turn(String name, double start, double turn) {
        return new Domain(
                name,
                Measure.ANGLE,
                Course.TURN,
                start,
                start + turn,
                start,
                start + turn,
                List.of(),
                Optional.empty());
    }

    public static Domain swing(String name, double from, double to) {
        return new Domain(name, Measure.ANGLE, Course.SWING, from, to, from, to, List.of(), Optional.empty());
    }

    public static Domain interval(String name, Measure measure, double from, double to) {
        return new Domain(name, measure, Course.INTERVAL, from, to, from, to, List.of(), Optional.empty());
    }

    public Domain startingAt(double input) {
        return new Domain(name, measure, course, from, to, input, sampledTo, breaks, followed);
    }

    public Domain sampledTo(double input) {
        return new Domain(name, measure, course, from, to, start, input, breaks, followed);
    }

    /** For a motion that goes on past the ends, and is known from {@code low} to {@code high}. */
    public Domain followedOver(double low, double high) {
        Range known = Range.closed(Math.min(low, low()), Math.max(high, high()));
        return new Domain(name, measure, course, from, to, start, sampledTo, breaks, Optional.of(known));
    }

    /** With breaks added; those of a cycle may lie in any period. */
    public Domain withBreaks(Collection<Double> more) {
        List<Double> inside = Stream.concat(breaks.stream(), more.stream())
                .map(input -> isPeriodic() ? wrap(input) : input)
                .filter(input -> input > low() && input < high())
                .sorted()
                .distinct()
                .toList();
        return new Domain(name, measure, course, from, to, start, sampledTo, inside, followed);
    }

    public boolean isPeriodic() {
        return course == Course.CYCLE;
    }

    public double low() {
        return Math.min(from, to);
    }

    public double high() {
        return Math.max(from, to);
    }

    /** Evenly spaced inputs. A cycle or a turn leaves out its end; other courses hold both ends. */
    public double[] samples(int steps) {
        double[] inputs = new double[steps];
        int gaps = isPeriodic() || course == Course.TURN ? steps : Math.max(1, steps - 1);
        for (int i = 0; i < steps; i++) {
            inputs[i] = i == gaps ? sampledTo : from + (sampledTo - from) * i / gaps;
        }
        return inputs;
    }

    /** The known input that stands for this one, or empty when it is never reached. */
    public OptionalDouble resolve(double input) {
        if (isTooFar(input)) {
            return OptionalDouble.empty();
        }
        if (isPeriodic()) {
            return OptionalDouble.of(wrap(input));
        }
        double slack = END_SLACK * (high() - low());
        double low = known().low();
        double high = known().high();
        boolean outside = input < low - slack || input > high + slack;
        double nearest = outside && course == Course.SWING ? Angles.near(input, (from + to) / 2) : input;
        return nearest >= low - slack && nearest <= high + slack
                ? OptionalDouble.of(Math.max(low, Math.min(high, nearest)))
                : OptionalDouble.empty();
    }

    /** As {@link #resolve}, but an input that is never reached is a ModelFault naming the limits. */
    public double reach(double input) {
        return resolve(input).orElseThrow(() -> {
            Unit unit = measure.unitInForce();
            if (isTooFar(input)) {
                return Codes.UNREACHABLE
                        .at(
                                Site.MODEL,
                                unit.format(input, 8)
                                        + " is so many cycles away that its place in one is lost to rounding")
                        .fault();
            }
            String message = unit.format(input, 8) + " is out of reach: " + name
                    + (followed.isPresent() ? " is followed only over " : " is limited to ")
                    + unit.format(known().low(), 8) + " .. " + unit.format(known().high(), 8);
            return Codes.UNREACHABLE.at(Site.MODEL, message).fault();
        });
    }

    /** Whole periods from {@code from} to an input, counted in the direction of motion; 0 unless periodic. */
    double cycles(double input) {
        return isPeriodic() ? Math.floor((input - from) / (to - from)) : 0;
    }

    private boolean isTooFar(double input) {
        return (isPeriodic() || course == Course.SWING)
                && Math.abs(input - from) > MOST_CYCLES * (isPeriodic() ? high() - low() : Angles.TURN);
    }

    private Range known() {
        return followed.orElseGet(() -> Range.closed(low(), high()));
    }

    private double wrap(double input) {
        return input - cycles(input) * (to - from);
    }
}
