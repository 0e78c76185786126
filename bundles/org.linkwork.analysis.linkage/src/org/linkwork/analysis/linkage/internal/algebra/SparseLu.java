package org.linkwork.analysis.linkage.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gaussian elimination of sparse rows up to a known rank, for solving with the matrix and with its transpose. Rows
 * with weak pivots wait until last, so those left over are the redundant ones. Hipparchus has no sparse factorisation.
 */
public final class SparseLu {
    private static final double WEAK = 0.05;

    private final int rowCount;
    private final List<Pivot> pivots = new ArrayList<>();
    /** For each column, the index of the pivot in it, or -1. */
    private final int[] pivotOf;

    /** The row being reduced, and the multiple of each pivot's row taken from it. */
    private final double[] work;

    private final double[] factors;
    private final Indices earlier = new Indices();
    private final Indices rest = new Indices();
    private double smallest = 1;

    /** A row less {@code lower} times the earlier pivots' rows is {@code value} at {@code column}, and {@code upper}. */
    private record Pivot(int row, int column, double value, Sparse lower, Sparse upper) {}

    /** The rows' entries should be of order 1. */
    public SparseLu(List<Sparse> rows, int columns, int rank) {

        rowCount = rows.size();
        pivotOf = new int[columns];
        Arrays.fill(pivotOf, -1);
        work = new double[columns];
        factors = new double[rank];
        // A row of one entry, such as a crank's drive, fills nothing in if it comes first.
        List<Integer> waiting = IntStream.range(0, rowCount)
                .boxed()
                .sorted(Comparator.comparing(row -> rows.get(row).indices().length > 1))
                .toList();
        double wanted = WEAK;
        while (pivots.size() < rank && wanted > 0) {
            List<Integer> weak = new ArrayList<>();
            double best = 0;
            for (int i = 0; i < waiting.size() && pivots.size() < rank; i++) {
                Pivot pivot = reduce(waiting.get(i), rows.get(waiting.get(i)));
                if (Math.abs(pivot.value) >= wanted) {
                    pivotOf[pivot.column] = pivots.size();
                    pivots.add(pivot);
                    smallest = Math.min(smallest, Math.abs(pivot.value));
                } else {
                    weak.add(waiting.get(i));
                    best = Math.max(best, Math.abs(pivot.value));
                }
            }
            waiting = weak;
            wanted = best / 2;
        }
        smallest = pivots.size() < rank ? 0 : smallest;
    }

    /** Near 0 when the matrix nearly lacks the rank asked for. */
    public double smallestPivot() {
        return smallest;
    }

    public boolean isPivotColumn(int column) {
        return pivotOf[column] >= 0;
    }

    /** Solves matrix * x = right for the pivots' columns, keeping the others as they are in {@code x}. */
    public double[] solve(double[] right, double[] x) {
        double[] reduced = new double[pivots.size()];
        for (int k = 0; k < reduced.length; k++) {
            reduced[k] = right[pivots.get(k).row] - pivots.get(k).lower.dot(reduced);
        }
        for (int k = reduced.length - 1; k >= 0; k--) {
            Pivot pivot = pivots.get(k);
            x[pivot.column] = (reduced[k] - pivot.upper.dot(x)) / pivot.value;
        }
        return x;
    }

    /** Solves transpose * y = right, which it overwrites. Redundant rows get 0. */
    public double[] solveTransposed(double[] right) {
        double[] reduced = new double[pivots.size()];
        for (int k = 0; k < reduced.length; k++) {
            Pivot pivot = pivots.get(k);
            reduced[k] = right[pivot.column] / pivot.value;
            pivot.upper.addTo(right, -reduced[k]);
        }
        double[] y = new double[rowCount];
        for (int k = reduced.length - 1; k >= 0; k--) {
            y[pivots.get(k).row] = reduced[k];
            pivots.get(k).lower.addTo(reduced, -reduced[k]);
        }
        return y;
    }

    private Pivot reduce(int index, Sparse row) {

        scatter(row, 1);
        // A pivot's row holds only the columns of later pivots, so the list grows ahead of the loop.
        for (int i = 0; i < earlier.size(); i++) {
            int k = earlier.get(i);
            Pivot pivot = pivots.get(k);
            factors[k] = work[pivot.column] / pivot.value;
            work[pivot.column] = 0;
            scatter(pivot.upper, -factors[k]);
        }
        if (rest.size() == 0) {
            return new Pivot(index, -1, 0, earlier.drain(factors), rest.drain(work));
        }
        int largest = 0;
        for (int i = 1; i < rest.size(); i++) {
            largest = Math.abs(work[rest.get(i)]) >= Math.abs(work[rest.get(largest)]) ? i : largest;
        }
        int column = rest.get(largest);
        double value = work[column];
        work[column] = 0;
        rest.removeAt(largest);
        Sparse upper = rest.drain(work);
        upper.addTo(work, -1);
        return new Pivot(index, column, value, earlier.drain(factors), upper);
    }

    private void scatter(Sparse row, double factor) {
        row.addTo(work, factor);
        for (int column : row.indices()) {
            if (pivotOf[column] >= 0) {
                earlier.add(pivotOf[column]);
            } else {
                rest.add(column);
            }
        }
    }
}
