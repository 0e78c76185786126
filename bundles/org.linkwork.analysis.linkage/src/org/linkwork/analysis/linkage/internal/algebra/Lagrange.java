package org.linkwork.analysis.linkage.internal.algebra;

/** Polynomial interpolation as weights, so that one set serves every coordinate at an input. */
public final class Lagrange {
    private Lagrange() {}

    /** The weight of each node's value in the polynomial's value at {@code x}. */
    public static double[] weights(double[] nodes, double x) {
        double[] weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            weights[i] = 1;
            for (int j = 0; j < nodes.length; j++) {
                weights[i] *= i == j ? 1 : (x - nodes[j]) / (nodes[i] - nodes[j]);
            }
        }
        return weights;
    }

    /** The weighted sum of the first values, one for each weight. It is exact for a constant. */
    public static double combine(double[] weights, double[] values) {
        double sum = 0;
        for (int i = 1; i < weights.length; i++) {
            sum += weights[i] * (values[i] - values[0]);
        }
        return values[0] + sum;
    }
}
