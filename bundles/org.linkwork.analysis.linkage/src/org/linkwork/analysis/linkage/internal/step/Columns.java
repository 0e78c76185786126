package org.linkwork.analysis.linkage.internal.step;

/** Arithmetic on one vector for each pose. Each loop is kept small enough for the compiler to vectorise. */
final class Columns {
    private Columns() {}

    static double[][] minus(double[][] first, double[][] second) {
        return new double[][] {minus(first[Step.X], second[Step.X]), minus(first[Step.Y], second[Step.Y])};
    }

    static double[] minus(double[] first, double[] second) {
        double[] difference = new double[first.length];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = first[i] - second[i];
        }
        return difference;
    }

    static double[] squaredDistances(double[][] first, double[][] second, double[] squares) {
        double[] ax = first[Step.X];
        double[] ay = first[Step.Y];
        double[] bx = second[Step.X];
        double[] by = second[Step.Y];

        for (int i = 0; i < squares.length; i++) {
            double dx = bx[i] - ax[i];
            double dy = by[i] - ay[i];
            squares[i] = dx * dx + dy * dy;
        }
        return squares;
    }

    static void addDot(double[] sums, double weight, double[][] first, double[][] second) {
        addProducts(sums, weight, first[Step.X], second[Step.X]);
        addProducts(sums, weight, first[Step.Y], second[Step.Y]);
    }

    static void addCross(double[] sums, double weight, double[][] first, double[][] second) {
        addProducts(sums, weight, first[Step.X], second[Step.Y]);
        addProducts(sums, -weight, first[Step.Y], second[Step.X]);
    }

    static void addProducts(double[] sums, double weight, double[] first, double[] second) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * first[i] * second[i];
        }
    }

    /** Cramer's rule for two equations, each given as its two coefficients and its right side. */
    static double[][] solve(double[][] first, double[][] second) {
        double[] determinant = determinants(first[0], first[1], second[0], second[1]);
        double[][] solution = {
            determinants(first[2], first[1], second[2], second[1]),
            determinants(first[0], first[2], second[0], second[2])
        };
        for (double[] channel : solution) {
            for (int i = 0; i < channel.length; i++) {
                channel[i] /= determinant[i];
            }
        }
        return solution;
    }

    private static double[] determinants(double[] a, double[] b, double[] c, double[] d) {
        double[] values = new double[a.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = a[i] * d[i] - b[i] * c[i];
        }
        return values;
    }
}
