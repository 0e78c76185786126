package org.linkwork.analysis.engine.internal.flywheel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.analysis.engine.internal.RunningIntegral;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.internal.search.Searches;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;

/** The kinetic energy above its least value. Its extremes lie where the torque crosses the load, so those are solved. */
final class StoredEnergy {
    /** Where each panel of the integrals is looked at, as fractions of its width. */
    private static final double[] PROBES = {1e-6, 1.0 / 3, 2.0 / 3, 1 - 1e-6};
    /** Of the greatest torque, or of its work over the cycle: anything less is rounding. */
    private static final double NOISE = 1e-11;

    private final RunningIntegral drive;
    private final RunningIntegral load;
    private final Extreme least;
    private final Extreme greatest;

    StoredEnergy(Diagram.Torques torques, Domain cycle, Site site) {
        drive = new RunningIntegral(torques.drive()::at, cycle, site);
        load = new RunningIntegral(torques.load()::at, cycle, site);
        double noise = NOISE * Math.max(drive.size(), load.size());
        List<Extreme> levels = DoubleStream.concat(DoubleStream.of(0), crossings(torques::excess, cycle, noise))
                .mapToObj(angle -> new Extreme(gained(angle), angle))
                .toList();
        Extreme low = first(levels, -1, noise * cycle.high());
        Extreme high = first(levels, 1, noise * cycle.high());
        boolean isEven = high.value() - low.value() <= noise * cycle.high();
        least = isEven ? new Extreme(0, Double.NaN) : low;
        greatest = isEven ? least : high;
    }

    double fluctuation() {
        return greatest.value() - least.value();
    }

    /** A function of the energy that only rises or only falls, so that it has its extremes where the energy has. */
    Signal signal(DoubleUnaryOperator ofEnergy) {
        List<Extreme> ends = Stream.of(least, greatest)
                .map(level -> new Extreme(
                        ofEnergy.applyAsDouble(level.value() - least.value()), fluctuation() == 0 ? 0 : level.input()))
                .sorted(Comparator.comparingDouble(Extreme::value))
                .toList();
        return new Signal() {
            @Override
            public double at(double angle) {
                return ofEnergy.applyAsDouble(Math.max(0, Math.min(fluctuation(), gained(angle) - least.value())));
            }

            @Override
            public Extreme min(Domain domain) {
                return ends.get(0);
            }

            @Override
            public Extreme max(Domain domain) {
                return ends.get(1);
            }
        };
    }

    /** NaN when the energy does not vary. */
    double leastAt() {
        return least.input();
    }

    /** NaN when the energy does not vary. */
    double greatestAt() {
        return greatest.input();
    }

    private double gained(double angle) {
        return drive.upTo(angle) - load.upTo(angle);
    }

    private DoubleStream crossings(DoubleUnaryOperator excess, Domain cycle, double noise) {
        DoubleStream.Builder crossings = DoubleStream.builder();
        double lastAngle = 0;
        double lastExcess = 0;
        for (double angle : probes(cycle)) {
            Cancellation.check();
            double value = excess.applyAsDouble(angle);
            if (Math.abs(value) > noise) {
                if (Math.signum(value) == -Math.signum(lastExcess)) {
                    crossings.add(Searches.root(excess, lastAngle, angle));
                }
                lastAngle = angle;
                lastExcess = value;
            }
        }
        return crossings.build();
    }

    private double[] probes(Domain cycle) {
        SortedSet<Double> ends = new TreeSet<>(drive.starts());
        ends.addAll(load.starts());
        ends.add(cycle.high());
        List<Double> rising = List.copyOf(ends);
        return IntStream.range(1, rising.size())
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(PROBES)
                        .map(part -> rising.get(i - 1) + part * (rising.get(i) - rising.get(i - 1))))
                .toArray();
    }

    /** The first of the highest levels, or with a sign of -1 of the lowest. */
    private static Extreme first(List<Extreme> levels, int sign, double slack) {
        double top =
                levels.stream().mapToDouble(level -> sign * level.value()).max().orElseThrow();
        return levels.stream()
                .filter(level -> sign * level.value() >= top - slack)
                .findFirst()
                .orElseThrow();
    }
}
