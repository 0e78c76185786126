package org.linkwork.dsl.internal.value;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.linkwork.core.quantity.Dimension;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Series;

/** What an expression evaluates to. An operation that does not suit its operands throws a ModelFault. */
public sealed interface Datum {
    /** Words for a message, such as "a length". */
    String describe();

    /** How many numbers and operations it stands for, which bounds the cost of using it. */
    default int weight() {
        return 1;
    }

    /**
     * A number in SI.
     *
     * @param origin the measure of the result it came from, which tells an energy from a torque
     */
    record Amount(Quantity quantity, Optional<Measure> origin) implements Datum {
        public static Amount of(double si, Dimension dimension) {
            return new Amount(new Quantity(si, dimension), Optional.empty());
        }

        public static Amount of(double si, Measure measure) {
            return new Amount(Quantity.of(si, measure), Optional.of(measure));
        }

        public static Amount number(double value) {
            return of(value, Dimension.NONE);
        }

        public double si() {
            return quantity.si();
        }

        public Dimension dimension() {
            return quantity.dimension();
        }

        public Measure measure() {
            return origin.orElseGet(() -> Measure.derived(dimension()));
        }

        public boolean isPercentage() {
            return origin.filter(Measure.FRACTION::equals).isPresent();
        }

        /** Another value of the same measure. */
        public Amount with(double si) {
            return new Amount(new Quantity(si, dimension()), origin);
        }

        @Override
        public String describe() {
            return measure().describe();
        }
    }

    record Truth(boolean holds) implements Datum {
        @Override
        public String describe() {
            return "true or false";
        }
    }

    record Word(String text) implements Datum {
        @Override
        public String describe() {
            return "the word '" + text + "'";
        }
    }

    /** {@code (x, y)} or {@code (x, y, z)}. */
    record Group(List<Datum> parts, int weight) implements Datum {
        public Group(List<Datum> parts) {
            this(parts, Weights.sum(parts));
        }

        @Override
        public String describe() {
            return parts.size() == 2 ? "a pair" : parts.size() + " values in parentheses";
        }
    }

    /** {@code [a, b]}. */
    record Listing(List<Datum> items, int weight) implements Datum {
        public Listing(List<Datum> items) {
            this(items, Weights.sum(items));
        }

        @Override
        public String describe() {
            return "a list";
        }
    }

    /**
     * A number, truth or word that varies with an input.
     *
     * @param along the same as {@code at} for many inputs, which a solver finds faster together
     * @param domain the inputs it runs over; empty for a formula of {@code input}, which takes any
     * @param result the series itself, when this is one of a report unchanged
     */
    record Varying(
            Function<Quantity, Datum> at,
            Function<List<Quantity>, List<Datum>> along,
            Optional<Domain> domain,
            Optional<Series> result,
            int weight)
            implements Datum {
        /** {@code input} in a property. */
        public static final Varying INPUT = new Varying(
                input -> new Amount(input, Optional.empty()),
                inputs -> inputs.stream()
                        .<Datum>map(input -> new Amount(input, Optional.empty()))
                        .toList(),
                Optional.empty(),
                Optional.empty(),
                1);

        public static Varying of(Series series) {
            Measure measure = series.key().measure();
            return new Varying(
                    input -> Amount.of(series.at(input.si()), measure),
                    inputs -> Arrays.stream(series.at(
                                    inputs.stream().mapToDouble(Quantity::si).toArray()))
                            .<Datum>mapToObj(value -> Amount.of(value, measure))
                            .toList(),
                    Optional.of(series.domain()),
                    Optional.of(series),
                    1);
        }

        /** The value at an input of its own domain. */
        public Datum sample(double input) {
            return at.apply(Quantity.of(input, domain.orElseThrow().measure()));
        }

        @Override
        public String describe() {
            return domain.isPresent() ? "a series" : "a formula of the input";
        }
    }
}
