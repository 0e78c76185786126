package org.linkwork.analysis.linkage.internal.algebra;

import java.util.List;

/** The entries of a vector that may not be zero. */
public record Sparse(int[] indices, double[] values) {

    public double dot(double[] dense) {
        double sum = 0;
        for (int i = 0; i < indices.length; i++) {
            sum += values[i] * dense[indices[i]];
        }
        return sum;
    }

    public void addTo(double[] dense, double factor) {
        for (int i = 0; i < indices.length; i++) {
            dense[indices[i]] += factor * values[i];
        }
    }

    /** A new array: the base plus each term times its weight. */
    public static double[] combined(double[] base, List<Sparse> terms, double[] weights) {
        double[] sum = base.clone();
        for (int term = 0; term < terms.size(); term++) {
            terms.get(term).addTo(sum, weights[term]);
        }
        return sum;
    }
}
