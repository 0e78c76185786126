package org.linkwork.analysis.linkage.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

/** Dense rows over a few bodies, each with its right side last. */
final class Front {
    private final int[] bodies;
    private final int width;
    private final double[][] rows;
    private final int[] pivots;
    private int rank;
    private boolean taken;

    Front(int[] bodies, int width, double[][] rows) {
        this.bodies = bodies;
        this.width = width;
        this.rows = rows;
        pivots = new int[width];
    }

    static Front of(Row row, int width) {
        double[] values = Arrays.copyOf(row.entries(), 2 * width + 1);
        values[2 * width] = -row.value();
        return new Front(new int[] {row.first(), row.second()}, width, new double[][] {values});
    }

    /** Joins the fronts not yet taken into one whose first body is {@code lead}. */
    static Front merge(int lead, int width, List<Front> fronts) {
        Map<Integer, Integer> places = new LinkedHashMap<>();
        places.put(lead, 0);
        List<Front> parts = new ArrayList<>();
        for (Front front : fronts) {
            if (!front.taken) {
                front.taken = true;
                parts.add(front);
                front.forEachBody(body -> places.putIfAbsent(body, places.size()));
            }
        }
        List<double[]> joined = new ArrayList<>();
        for (Front part : parts) {
            for (double[] row : part.rows) {
                joined.add(part.spread(row, places));
            }
        }
        int[] bodies = places.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new Front(bodies, width, joined.toArray(new double[0][]));
    }

    void forEachBody(IntConsumer action) {
        for (int body : bodies) {
            if (body != Row.FIXED) {
                action.accept(body);
            }
        }
    }

    private double[] spread(double[] row, Map<Integer, Integer> places) {
        double[] wide = new double[places.size() * width + 1];
        for (int i = 0; i < bodies.length; i++) {
            if (bodies[i] != Row.FIXED) {
                System.arraycopy(row, i * width, wide, places.get(bodies[i]) * width, width);
            }
        }
        wide[wide.length - 1] = row[row.length - 1];
        return wide;
    }

    /** Eliminates the lead body, with column pivoting, and gives the rows that are left for the other bodies. */
    Front eliminate(double tolerance) {
        Arrays.setAll(pivots, i -> i);
        while (rank < width && choosePivot() > tolerance) {
            reflect(rank, pivots[rank]);
            rank++;
        }
        int end = rank;
        for (int column = width; column < bodies.length * width && end < rows.length; column++) {
            reflect(end++, column);
        }
        double[][] rest = new double[end - rank][];
        Arrays.setAll(rest, i -> Arrays.copyOfRange(rows[rank + i], width, bodies.length * width + 1));
        return new Front(Arrays.copyOfRange(bodies, 1, bodies.length), width, rest);
    }

    int rank() {
        return rank;
    }

    /** Fills in the lead body's coordinates once the others' are known. */
    void substitute(double[] solution, DoubleSupplier free, double rightSideWeight) {
        int offset = bodies[0] * width;
        for (int i = rank; i < width; i++) {
            solution[offset + pivots[i]] = free.getAsDouble();
        }
        for (int i = rank - 1; i >= 0; i--) {
            double[] row = rows[i];
            double sum = rightSideWeight * row[row.length - 1];
            for (int column = 0; column < row.length - 1; column++) {
                sum -= row[column] * solution[bodies[column / width] * width + column % width];
            }
            solution[offset + pivots[i]] = sum / row[pivots[i]];
        }
    }

    private double choosePivot() {
        for (int i = rank + 1; i < width; i++) {
            if (norm(rank, pivots[i]) > norm(rank, pivots[rank])) {
                int swapped = pivots[rank];
                pivots[rank] = pivots[i];
                pivots[i] = swapped;
            }
        }
        return norm(rank, pivots[rank]);
    }

    private double norm(int top, int column) {
        double sum = 0;
        for (int i = top; i < rows.length; i++) {
            sum += rows[i][column] * rows[i][column];
        }
        return Math.sqrt(sum);
    }

    /** The Householder reflection that clears a column below row {@code top}. */
    private void reflect(int top, int column) {
        double norm = Math.copySign(norm(top, column), rows[top][column]);
        if (Math.abs(norm) < 1e-100) {
            return;
        }
        rows[top][column] += norm;
        double scale = norm * rows[top][column];
        for (int other = 0; other < rows[top].length; other++) {
            double dot = 0;
            for (int i = top; i < rows.length && other != column; i++) {
                dot += rows[i][column] * rows[i][other];
            }
            for (int i = top; i < rows.length && dot != 0; i++) {
                rows[i][other] -= dot / scale * rows[i][column];
            }
        }
        for (int i = top; i < rows.length; i++) {
            rows[i][column] = i == top ? -norm : 0;
        }
    }
}
