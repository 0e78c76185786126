package org.linkwork.analysis.linkage.internal.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;

/**
 * Sparse, rank-revealing least squares: a multifrontal QR that eliminates one body at a time, the best connected
 * last, so its cost is linear in the number of legs on a hub. Hipparchus has only dense decompositions.
 */
public final class BlockQr {
    private final int columns;
    private final Deque<Front> eliminated = new ArrayDeque<>();

    /** Each body has {@code width} coordinates. One whose pivot is within {@code tolerance} counts as free. */
    public BlockQr(int bodies, int width, List<Row> rows, double tolerance) {
        columns = bodies * width;
        List<List<Front>> waiting = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        for (int body = 0; body < bodies; body++) {
            waiting.add(new ArrayList<>());
            order.add(body);
        }
        for (Row row : rows) {
            Front front = Front.of(row, width);
            front.forEachBody(body -> waiting.get(body).add(front));
        }
        order.sort(Comparator.comparingInt(body -> waiting.get(body).size()));
        for (int body : order) {
            Front front = Front.merge(body, width, waiting.get(body));
            Front rest = front.eliminate(tolerance);
            rest.forEachBody(other -> waiting.get(other).add(rest));
            eliminated.push(front);
        }
    }

    public int rank() {
        return eliminated.stream().mapToInt(Front::rank).sum();
    }

    public int nullity() {
        return columns - rank();
    }

    /** The step that makes the rows least, with free coordinates left at zero. */
    public double[] step() {
        return substitute(() -> 0, 1);
    }

    /** A step that changes no row, drawn at random, with its largest coordinate 1. */
    public double[] nullVector(Random random) {
        double[] vector = substitute(() -> (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble()), 0);
        double largest = Arrays.stream(vector).map(Math::abs).max().orElse(0);
        return largest == 0
                ? vector
                : Arrays.stream(vector).map(value -> value / largest).toArray();
    }

    private double[] substitute(DoubleSupplier free, double rightSideWeight) {
        double[] solution = new double[columns];
        eliminated.forEach(front -> front.substitute(solution, free, rightSideWeight));
        return solution;
    }
}
