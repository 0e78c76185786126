package org.linkwork.analysis.linkage.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;

/**
 * The inputs over which the forks follow their branches, one fork after another. Each may cut it short at a limit,
 * and add inputs where it moves fast, so that later forks see everything that earlier ones do.
 */
public final class Survey {
    /** Forks are not run closer to a limit than this many units, so all that close there at once do close. */
    public static final double CLEARANCE = 1e-9;

    private static final double DEGREE = Math.PI / 180;
    private static final int LEAST_CELLS = 360;
    private static final int MOST_CELLS = 50_000;

    private final Course course;
    private final double seed;
    private final double cell;
    private final List<Event> changePoints = new ArrayList<>();

    private final Map<Integer, Event> limits = new HashMap<>();
    private double[] grid;
    private Batch batch;

    /**
     * An input at which something happens to a fork.
     *
     * @param runsAway whether it is a limit because links run off to infinity, and not because they fold back
     */
    public record Event(double input, Fork fork, boolean runsAway) {
        Event(double input, Fork fork) {
            this(input, fork, false);
        }
    }

    /** The forks must be seated at {@code seed}. */
    public Survey(Course course, double seed, double low, double high) {
        this.course = course;
        this.seed = seed;
        int cells = (int) Math.max(LEAST_CELLS, Math.min(MOST_CELLS, (high - low) / (DEGREE * course.unit())));
        cell = (high - low) / cells;
        if (!(cell < 10 * DEGREE * course.unit())) {
            throw Codes.LIMIT_EXCEEDED
                    .at(
                            Site.MODEL,
                            "the motion is too long to follow: some drive makes over a thousand turns or strokes")
                    .withHint("study a part of it, with 'from' and 'to' on the first drive")
                    .fault();
        }
        grid = even(low, high, cells);
    }

    public static double[] even(double low, double high, int cells) {
        double[] inputs = new double[cells + 1];
        Arrays.setAll(inputs, i -> i == cells ? high : low + (high - low) * i / cells);
        return inputs;
    }

    public Course course() {
        return course;
    }

    public double seed() {
        return seed;
    }

    /** Rising; shared, not copied. */
    public double[] grid() {
        return grid;
    }

    public double low() {
        return grid[0];
    }

    public double high() {
        return grid[grid.length - 1];
    }

    /** The limit above the seed for side 1, and below it for -1. */
    public Optional<Event> limit(int side) {
        return Optional.ofNullable(limits.get(side));
    }

    public List<Event> changePoints() {
        return changePoints.stream()
                .filter(event -> event.input() > low() && event.input() < high())
                .toList();
    }

    /** The spacing of the inputs where nothing was added. */
    double cell() {
        return cell;
    }

    Batch batch() {
        if (batch == null) {
            batch = Batch.geometric(course, grid);
        }
        return batch;
    }

    Batch probe(double input) {
        return Batch.geometric(course, input);
    }

    void passes(Event changePoint) {
        changePoints.add(changePoint);
    }

    /** Adds inputs about a pose at which some fork only just closes, so that rates peak sharply. */
    void narrow(double centre, double width) {

        DoubleStream.Builder more = DoubleStream.builder().add(centre);
        for (double away = Math.max(width / 4, CLEARANCE * course.unit()); away < 4 * cell; away *= 1.3) {
            more.add(centre - away).add(centre + away);
        }
        add(more.build());
    }

    void cut(int side, Event limit) {
        limits.put(side, limit);
        double end = limit.input() - side * CLEARANCE * course.unit();
        double last = side * (end - seed) > 0 ? end : seed;
        grid = DoubleStream.concat(
                        Arrays.stream(grid).filter(input -> side * (last - input) > 0), DoubleStream.of(last))
                .sorted()
                .toArray();
        DoubleStream.Builder more = DoubleStream.builder();
        if (grid.length < LEAST_CELLS) {
            Arrays.stream(even(low(), high(), LEAST_CELLS)).forEach(more);
        }
        for (double away = Math.min(2 * cell, (high() - low()) / 100); away > 1e-7 * course.unit(); away /= 2) {
            more.add(limit.input() - side * away);
        }
        add(more.build());
    }

    void add(DoubleStream inputs) {
        grid = merged(DoubleStream.concat(Arrays.stream(grid), inputs), low(), high(), 1e-11 * course.unit());
        batch = null;
    }

    /** Both ends, and those inputs between them that lie more than {@code gap} from the one before, rising. */
    public static double[] merged(DoubleStream inputs, double low, double high, double gap) {
        DoubleStream.Builder kept = DoubleStream.builder().add(low);
        double last = low;
        for (double input : inputs.sorted().toArray()) {
            if (input > last + gap && input < high - gap) {
                kept.add(input);
                last = input;
            }
        }
        return kept.add(high).build().toArray();
    }
}
