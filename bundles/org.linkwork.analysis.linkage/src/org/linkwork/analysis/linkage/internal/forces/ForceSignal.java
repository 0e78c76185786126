package org.linkwork.analysis.linkage.internal.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.linkwork.analysis.linkage.internal.motion.Movement;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;

/** A gauge through a motion. Its extremes allow for jumps in the loads, for impacts and for poles between the samples. */
final class ForceSignal implements Signal {
    /** Distances from an edge at which a value is probed, in units of the input. */
    private static final double[] PROBES = {2e-8, 4e-7, 8e-6};

    private final ForceHistory history;
    private final Movement movement;
    private final Recording recording;
    private final Gauge gauge;
    private final Signal plain;

    ForceSignal(ForceHistory history, Recording recording, Gauge gauge) {
        this.history = history;
        movement = history.movement();
        this.recording = recording;
        this.gauge = gauge;
        plain = movement.rate(poses -> recording.values(gauge, poses));
    }

    @Override
    public double at(double input) {
        return plain.at(input);
    }

    @Override
    public double[] at(double[] inputs) {
        return plain.at(inputs);
    }

    @Override
    public Extreme min(Domain domain) {
        return struck(-1)
                .orElseGet(
                        () -> withEdges(movement.rate(recording.searched(gauge)).min(domain), -1));
    }

    @Override
    public Extreme max(Domain domain) {
        return struck(1)
                .orElseGet(
                        () -> withEdges(movement.rate(recording.searched(gauge)).max(domain), 1));
    }

    private Optional<Extreme> struck(int sign) {
        return history.blows().stream()
                .filter(blow -> blow.sense(gauge::read) == sign)
                .map(blow -> new Extreme(sign * Double.POSITIVE_INFINITY, blow.input()))
                .findFirst();
    }

    private Extreme withEdges(Extreme found, int sign) {
        double span = movement.domain().high() - movement.domain().low();
        List<Extreme> candidates = new ArrayList<>(List.of(found));
        for (int side : new int[] {-1, 1}) {
            for (double corner : history.breaks()) {
                candidates.add(new Extreme(beside(corner + side * 1e-12 * span), corner));
            }
            history.singularPoses()
                    .forEach(pose -> candidates.add(approach(pose.input(), probe -> side * pose.lapse(probe))));
            history.locked()
                    .forEach(range -> candidates.add(
                            approach(side < 0 ? range.low() : range.high(), probe -> probe * side * span / 10)));
        }
        return candidates.stream()
                .filter(candidate -> !Double.isNaN(candidate.value()))
                .max(Comparator.comparingDouble(candidate -> sign * candidate.value()))
                .orElse(found);
    }

    /** What the series tends to at an edge, from the side on which {@code offset} puts each probe. */
    private Extreme approach(double edge, DoubleUnaryOperator offset) {
        double[] values = Arrays.stream(PROBES)
                .map(probe -> beside(edge + offset.applyAsDouble(probe)))
                .toArray();
        boolean grows = values[0] / values[1] > 4 && values[1] / values[2] > 4 && values[2] != 0;
        return new Extreme(grows ? Math.copySign(Double.POSITIVE_INFINITY, values[0]) : values[0], edge);
    }

    private double beside(double input) {
        OptionalDouble reached = movement.domain().resolve(input);
        return reached.isPresent() ? plain.at(reached.getAsDouble()) : Double.NaN;
    }
}
