package org.linkwork.analysis.linkage.internal.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.load.Vectors;
import org.linkwork.analysis.linkage.internal.motion.Jolt;
import org.linkwork.analysis.linkage.internal.motion.Movement;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.core.internal.search.Searches;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Lazy;
import org.linkwork.core.report.Signal;
import org.linkwork.core.value.Range;

/** The reactions all through a motion, computed on demand. */
public final class ForceHistory {
    /** Distances from an edge at which a value is probed, in units of the input. */
    private static final double[] PROBES = {2e-8, 4e-7, 8e-6};

    /** How many poses are tried for links that can yield. */
    static final int SLACK_PROBES = 12;

    private final Movement movement;
    private final Kinetostatics statics;
    private final Source source;
    private final Memo<Instant> memo;
    private final Supplier<List<SingularPose>> singular;
    private final Supplier<List<Range>> locked = Lazy.of(this::findLocked);
    private final Supplier<List<Blow>> blows;

    /** How one sort of motion gets its reactions. */
    public interface Source {
        Instant solve(double input, State state);

        List<SingularPose> singularPoses();

        /** Each side of each jump in velocity, with accelerations of any size in the direction of the jump. */
        default List<Jolt> jolts() {
            return List.of();
        }
    }

    public ForceHistory(Movement movement, Kinetostatics statics, Source source) {
        this.movement = movement;
        this.statics = statics;
        this.source = source;
        memo = new Memo<>(
                statics.joints().width() + 3 * statics.joints().equations().reach().length);
        singular = Lazy.of(source::singularPoses);
        blows = Lazy.of(() -> source.jolts().stream()
                .flatMap(jolt -> Blow.of(jolt, statics.loading(), source).stream())
                .toList());
    }

    public Movement movement() {
        return movement;
    }

    Instant at(double input) {
        return at(movement.at(input)).get(0);
    }

    List<Instant> at(Poses poses) {
        Supplier<List<State>> states = Lazy.of(() -> poses.states(movement.linkage()));
        double[] inputs = poses.inputs();
        return IntStream.range(0, inputs.length)
                .mapToObj(i ->
                        memo.get(inputs[i], () -> solve(inputs[i], states.get().get(i))))
                .toList();
    }

    /** The stretches of input over which friction locks the links. */
    List<Range> locked() {
        return locked.get();
    }

    /** The links that leave the linkage without reactions over a stretch of its motion, if any do. */
    List<Integer> slack() {
        return at(movement.spread(SLACK_PROBES)).stream()
                .filter(instant -> Double.isNaN(Vectors.largest(instant.readings())))
                .map(instant ->
                        statics.joints().equations().slackLinks(instant.state().q()))
                .filter(links -> !links.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A series whose extremes allow for jumps in the loads, for impacts and for poles between the samples. */
    public Signal signal(ToDoubleFunction<Instant> quantity) {
        Signal plain =
                movement.rate(poses -> at(poses).stream().mapToDouble(quantity).toArray());
        return new Signal() {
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
                return struck(quantity, -1).orElseGet(() -> withEdges(plain, plain.min(domain), -1));
            }

            @Override
            public Extreme max(Domain domain) {
                return struck(quantity, 1).orElseGet(() -> withEdges(plain, plain.max(domain), 1));
            }
        };
    }

    private Instant solve(double input, State state) {
        for (SingularPose pose : singular.get()) {
            double[] nodes = pose.nodes(input, movement.domain());
            if (nodes.length > 0) {
                List<State> states = movement.at(nodes).states(movement.linkage());
                List<Instant> beside = IntStream.range(0, nodes.length)
                        .mapToObj(i -> source.solve(nodes[i], states.get(i)))
                        .toList();
                double load = statics.loading().pushes(states.get(0), nodes[0]).stream()
                        .mapToDouble(push -> push.force().length())
                        .sum();
                return new Instant(
                        input,
                        state,
                        pose.readings(input, movement.domain(), beside, load),
                        beside.get(0).locks());
            }
        }
        return source.solve(input, state);
    }

    private Optional<Extreme> struck(ToDoubleFunction<Instant> quantity, int sign) {
        return blows.get().stream()
                .filter(blow -> blow.sense(quantity) == sign)
                .map(blow -> new Extreme(sign * Double.POSITIVE_INFINITY, blow.input()))
                .findFirst();
    }

    private Extreme withEdges(Signal signal, Extreme found, int sign) {
        double span = movement.domain().high() - movement.domain().low();
        List<Extreme> candidates = new ArrayList<>(List.of(found));
        for (int side : new int[] {-1, 1}) {
            for (double corner : statics.loading().breaks()) {
                candidates.add(new Extreme(beside(signal, corner + side * 1e-12 * span), corner));
            }
            singular.get()
                    .forEach(pose -> candidates.add(approach(signal, pose.input(), probe -> side * pose.lapse(probe))));
            locked().forEach(range -> candidates.add(
                    approach(signal, side < 0 ? range.low() : range.high(), probe -> probe * side * span / 10)));
        }
        return candidates.stream()
                .filter(candidate -> !Double.isNaN(candidate.value()))
                .max(Comparator.comparingDouble(candidate -> sign * candidate.value()))
                .orElse(found);
    }

    /** What a series tends to at an edge, from the side on which {@code offset} puts each probe. */
    private Extreme approach(Signal signal, double edge, DoubleUnaryOperator offset) {
        double[] values = Arrays.stream(PROBES)
                .map(probe -> beside(signal, edge + offset.applyAsDouble(probe)))
                .toArray();
        boolean grows = values[0] / values[1] > 4 && values[1] / values[2] > 4 && values[2] != 0;
        return new Extreme(grows ? Math.copySign(Double.POSITIVE_INFINITY, values[0]) : values[0], edge);
    }

    private double beside(Signal signal, double input) {
        OptionalDouble reached = movement.domain().resolve(input);
        return reached.isPresent() ? signal.at(reached.getAsDouble()) : Double.NaN;
    }

    private List<Range> findLocked() {
        if (!statics.joints().hasFriction()) {
            return List.of();
        }
        double[] grid = movement.survey().clone();
        // A limit of the drive has no reactions to test, so the ends are judged from just inside.
        grid[0] += 1e-3 * (grid[1] - grid[0]);
        grid[grid.length - 1] -= 1e-3 * (grid[grid.length - 1] - grid[grid.length - 2]);
        List<Instant> instants = at(movement.at(grid));
        List<Range> ranges = new ArrayList<>();
        double from = movement.domain().low();
        for (int i = 1; i < grid.length; i++) {
            if (instants.get(i).locks() != instants.get(i - 1).locks()) {
                double edge = Searches.root(input -> at(input).locks() ? 1 : -1, grid[i - 1], grid[i]);
                if (instants.get(i - 1).locks()) {
                    ranges.add(Range.closed(from, edge));
                }
                from = edge;
            }
        }
        if (instants.get(grid.length - 1).locks()) {
            ranges.add(Range.closed(from, movement.domain().high()));
        }
        return ranges;
    }
}
