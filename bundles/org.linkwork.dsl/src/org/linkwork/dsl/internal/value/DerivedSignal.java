package org.linkwork.dsl.internal.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Lazy;
import org.linkwork.core.report.Signal;
import org.linkwork.dsl.internal.value.Datum.Truth;
import org.linkwork.dsl.internal.value.Datum.Varying;

/** The signal of a series that a formula gives. A truth counts as 1 or 0. */
final class DerivedSignal implements Signal {
    /** Distances from an extreme, nearest first, as fractions of the domain. */
    private static final double[] APPROACH = {1e-10, 1e-9, 1e-8, 1e-7, 1e-6};

    private final Varying formula;
    private final Supplier<Double> gain;

    DerivedSignal(Varying formula, Domain domain) {
        this.formula = formula;
        this.gain = Lazy.of(() -> domain.isPeriodic() ? steadyGain(domain) : 0);
    }

    @Override
    public double at(double input) {
        return number(formula.sample(input));
    }

    @Override
    public double[] at(double[] inputs) {
        Measure measure = formula.domain().orElseThrow().measure();
        List<Quantity> quantities = Arrays.stream(inputs)
                .mapToObj(input -> Quantity.of(input, measure))
                .toList();
        return formula.along().apply(quantities).stream()
                .mapToDouble(DerivedSignal::number)
                .toArray();
    }

    @Override
    public Extreme min(Domain domain) {
        return unlessAtPole(Signal.super.min(domain), domain);
    }

    @Override
    public Extreme max(Domain domain) {
        return unlessAtPole(Signal.super.max(domain), domain);
    }

    /** Where a divisor passes zero, a search ends on some large value that only tells how near it came. */
    private Extreme unlessAtPole(Extreme found, Domain domain) {
        boolean isPole = Double.isFinite(found.value()) && (soars(found, domain, 1) || soars(found, domain, -1));
        return isPole ? new Extreme(Math.copySign(Double.POSITIVE_INFINITY, found.value()), found.input()) : found;
    }

    /** Whether the value more than doubles at each tenfold approach from one side, as that of 1 / sqrt(x) does. */
    private boolean soars(Extreme found, Domain domain, int side) {
        double nearer = found.value();
        for (double distance : APPROACH) {
            double input = found.input() + side * distance * (domain.high() - domain.low());
            double farther = input < domain.low() || input > domain.high() ? Double.NaN : at(input);
            if (farther == 0 || !(nearer / farther > 2)) {
                return false;
            }
            nearer = farther;
        }
        return true;
    }

    private static double number(Datum value) {
        if (value instanceof Truth truth) {
            return truth.holds() ? 1 : 0;
        }
        return Misfits.amount(value).si();
    }

    @Override
    public double gainPerCycle() {
        return gain.get();
    }

    /** What the formula gains over a period, if that is the same wherever the period starts. */
    private double steadyGain(Domain domain) {
        double period = domain.to() - domain.from();
        double[] gains = DoubleStream.of(0.03, 0.41, 0.97)
                .map(fraction -> domain.from() + fraction * period)
                .map(input -> at(input + period) - at(input))
                .toArray();
        boolean steady =
                Arrays.stream(gains).allMatch(other -> Math.abs(other - gains[0]) <= 1e-9 * Math.abs(gains[0]));
        return steady ? gains[0] : 0;
    }
}
