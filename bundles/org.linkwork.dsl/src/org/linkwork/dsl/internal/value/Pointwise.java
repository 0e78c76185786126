package org.linkwork.dsl.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.dsl.internal.value.Datum.Amount;
import org.linkwork.dsl.internal.value.Datum.Group;
import org.linkwork.dsl.internal.value.Datum.Listing;
import org.linkwork.dsl.internal.value.Datum.Truth;
import org.linkwork.dsl.internal.value.Datum.Varying;

/** Lets an operation on plain values work on series and formulas, input by input. */
public final class Pointwise {
    /** A second place to try a new series at, since at the start a bare zero may hide a wrong dimension. */
    private static final double PROBE = 0.37;

    private Pointwise() {}

    public static Datum apply(Datum operand, UnaryOperator<Datum> operation) {
        return operand instanceof Varying
                ? apply(List.of(operand), at -> operation.apply(at.get(0)))
                : operation.apply(operand);
    }

    public static Datum apply(Datum left, Datum right, BinaryOperator<Datum> operation) {
        return left instanceof Varying || right instanceof Varying
                ? apply(List.of(left, right), at -> operation.apply(at.get(0), at.get(1)))
                : operation.apply(left, right);
    }

    public static Datum apply(List<Datum> operands, Function<List<Datum>, Datum> operation) {
        List<Varying> varying = operands.stream()
                .filter(Varying.class::isInstance)
                .map(Varying.class::cast)
                .toList();
        if (varying.isEmpty()) {
            return operation.apply(operands);
        }
        Optional<Domain> domain =
                varying.stream().flatMap(operand -> operand.domain().stream()).reduce(Pointwise::shared);
        Varying result = new Varying(
                input -> operation.apply(at(operands, input)),
                inputs -> along(operands, operation, inputs),
                domain,
                Optional.empty(),
                Weights.sum(operands));
        domain.ifPresent(over -> result.sample(over.from() + PROBE * (over.to() - over.from())));
        return result;
    }

    /** A value with each series in it taken at its start. */
    public static Datum start(Datum datum) {
        if (datum instanceof Varying varying && varying.domain().isPresent()) {
            return varying.sample(varying.domain().get().start());
        }
        if (datum instanceof Group group) {
            return new Group(group.parts().stream().map(Pointwise::start).toList());
        }
        return datum instanceof Listing list
                ? new Listing(list.items().stream().map(Pointwise::start).toList())
                : datum;
    }

    /** Whether a value is a series of numbers that does not keep one value. */
    public static boolean changes(Datum datum) {
        if (!(datum instanceof Varying varying) || varying.domain().isEmpty() || !(start(varying) instanceof Amount)) {
            return false;
        }
        Series series = series(varying);
        return series.range() > 1e-9 * Math.abs(series.start());
    }

    /** A varying number as a series, under the name that {@code key} gives it for its measure. */
    public static Series series(Varying varying, Function<Measure, ResultKey> key) {
        Domain domain = varying.domain().orElseThrow(() -> Misfits.expected("a series", varying));
        if (varying.result().isPresent()) {
            Series result = varying.result().get();
            return new Series(key.apply(result.key().measure()), domain, result.signal());
        }
        Datum first = start(varying);
        Measure measure =
                first instanceof Truth ? Measure.NUMBER : Misfits.amount(first).measure();
        return new Series(key.apply(measure), domain, new DerivedSignal(varying, domain));
    }

    public static Series series(Varying varying) {
        return varying.result().orElseGet(() -> series(varying, measure -> ResultKey.series("formula", measure, "")));
    }

    private static List<Datum> at(List<Datum> operands, Quantity input) {
        List<Datum> values = new ArrayList<>(operands.size());
        for (Datum operand : operands) {
            values.add(operand instanceof Varying varying ? varying.at().apply(input) : operand);
        }
        return values;
    }

    private static List<Datum> along(
            List<Datum> operands, Function<List<Datum>, Datum> operation, List<Quantity> inputs) {
        List<List<Datum>> columns = operands.stream()
                .map(operand -> operand instanceof Varying varying
                        ? varying.along().apply(inputs)
                        : Collections.nCopies(inputs.size(), operand))
                .toList();
        List<Datum> results = new ArrayList<>(inputs.size());
        for (int i = 0; i < inputs.size(); i++) {
            List<Datum> row = new ArrayList<>(columns.size());
            for (List<Datum> column : columns) {
                row.add(column.get(i));
            }
            results.add(operation.apply(row));
        }
        return results;
    }

    /** Two series combine over the same inputs, or over the longer of two cycles when it holds the shorter whole. */
    private static Domain shared(Domain a, Domain b) {
        if (a.equals(b)) {
            return a;
        }
        double spanA = a.high() - a.low();
        double spanB = b.high() - b.low();
        double ratio = Math.max(spanA, spanB) / Math.min(spanA, spanB);
        boolean cycles = a.isPeriodic() && b.isPeriodic() && Math.abs(ratio - Math.rint(ratio)) < 1e-9;
        boolean sameEnds = Math.abs(a.low() - b.low()) + Math.abs(a.high() - b.high()) <= 1e-9 * spanA;
        if (!a.measure().dimension().equals(b.measure().dimension()) || !cycles && !sameEnds) {
            throw Misfits.of(
                    Codes.WRONG_TYPE,
                    "the series run over different inputs: " + extent(a) + ", and " + extent(b),
                    "take one value of either, such as its .mean or .start");
        }
        Domain longer = Math.rint(spanB / spanA) > 1 ? b : a;
        Domain shorter = longer == a ? b : a;
        double period = shorter.high() - shorter.low();
        List<Double> breaks = IntStream.range(0, (int) Math.min(Math.rint(ratio), 100))
                .boxed()
                .flatMap(cycle -> Stream.concat(shorter.breaks().stream(), Stream.of(shorter.low()))
                        .map(at -> at + cycle * period))
                .toList();
        return longer.withBreaks(breaks);
    }

    private static String extent(Domain domain) {
        return domain.measure().format(domain.from()) + " to "
                + domain.measure().format(domain.to());
    }
}
