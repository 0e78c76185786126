package org.linkwork.analysis.linkage.internal.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gaussian elimination of sparse rows up to a known rank, for solving with the matrix and with its transpose. Rows
 * with weak pivots wait until last, so those left over are the redundant ones. Hipparchus has no sparse factorisation.
 */
final class SparseLu {
    private static final double WEAK = 0.05;

    private final int columns;
    private final int rowCount;
    private final List<Pivot> pivots = new ArrayList<>();
    /** For each column, the index of the pivot in it, or -1. */
    private final int[] pivotOf;

    private final double[] work;
    private double smallest = 1;

    /** The entries of a vector that are not zero. */
    record Sparse(int[] indices, double[] values) {
        static Sparse take(BitSet indices, double[] dense) {
            Sparse sparse = new Sparse(new int[indices.cardinality()], new double[indices.cardinality()]);
            for (int i = 0, index = indices.nextSetBit(0); index >= 0; index = indices.nextSetBit(index + 1)) {
                sparse.indices[i] = index;
                sparse.values[i++] = dense[index];
            }
            return sparse;
        }

        double dot(double[] dense) {
            double sum = 0;
            for (int i = 0; i < indices.length; i++) {
                sum += values[i] * dense[indices[i]];
            }
            return sum;
        }

        void addTo(double[] dense, double factor) {
            for (int i = 0; i < indices.length; i++) {
                dense[indices[i]] += factor * values[i];
            }
        }
    }

    /** A row less {@code lower} times the earlier pivots' rows is {@code value} at {@code column}, and {@code upper}. */
    private record Pivot(int row, int column, double value, Sparse lower, Sparse upper) {}

    /** The rows' entries should be of order 1. */
    SparseLu(List<Sparse> rows, int columns, int rank) {
        this.columns = columns;
        rowCount = rows.size();
        pivotOf = new int[columns];
        Arrays.fill(pivotOf, -1);
        work = new double[columns + rank];
        List<Integer> waiting = IntStream.range(0, rowCount).boxed().toList();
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
    double smallestPivot() {
        return smallest;
    }

    boolean isPivotColumn(int column) {
        return pivotOf[column] >= 0;
    }

    /** Solves matrix * x = right for the pivots' columns, keeping the others as they are in {@code x}. */
    double[] solve(double[] right, double[] x) {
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
    double[] solveTransposed(double[] right) {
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
        BitSet earlier = new BitSet();
        BitSet rest = new BitSet();
        double[] factors = new double[pivots.size()];
        scatter(row, 1, earlier, rest);
        for (int k = earlier.nextSetBit(0); k >= 0; k = earlier.nextSetBit(k + 1)) {
            Pivot pivot = pivots.get(k);
            factors[k] = work[pivot.column] / pivot.value;
            work[pivot.column] = 0;
            scatter(pivot.upper, -factors[k], earlier, rest);
        }
        int column = columns;
        for (int c = rest.nextSetBit(0); c >= 0; c = rest.nextSetBit(c + 1)) {
            column = Math.abs(work[c]) >= Math.abs(work[column]) ? c : column;
        }
        double value = work[column];
        work[column] = 0;
        rest.clear(column);
        Sparse upper = Sparse.take(rest, work);
        upper.addTo(work, -1);
        return new Pivot(index, column, value, Sparse.take(earlier, factors), upper);
    }

    private void scatter(Sparse row, double factor, BitSet earlier, BitSet rest) {
        row.addTo(work, factor);
        for (int column : row.indices) {
            if (pivotOf[column] >= 0) {
                earlier.set(pivotOf[column]);
            } else {
                rest.set(column);
            }
        }
    }
}
