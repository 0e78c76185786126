package org.linkwork.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The yardstick: Jansen's leg written by hand as five dyads over arrays. It gives positions and checks nothing. */
@State(Scope.Thread)
public class Baseline {
    static final int POSES = 360;

    private final double[][] a = new double[2][POSES];
    private final double[][] p = new double[2][POSES];
    private final double[][][] kept = new double[5][2][POSES];

    @Setup
    public void tabulate() {
        for (int i = 0; i < POSES; i++) {
            a[0][i] = 15 * Math.cos(2 * Math.PI * i / POSES);
            a[1][i] = 15 * Math.sin(2 * Math.PI * i / POSES);
            p[0][i] = -38;
            p[1][i] = -7.8;
        }
    }

    /** The foot's x and y at each degree of the crank, in millimetres. Each dyad returns new arrays. */
    @Benchmark
    public double[][] leg() {
        double[][] b = dyad(a, 50, p, 41.5, -1);
        double[][] c = dyad(a, 61.9, p, 39.3, 1);
        double[][] d = dyad(p, 40.1, b, 55.8, 1);
        double[][] e = dyad(d, 39.4, c, 36.7, -1);
        return dyad(e, 65.7, c, 49, -1);
    }

    /** The same into arrays that are kept. Java 17 vectorises that form only with a higher limit on unrolling. */
    @Benchmark
    @Fork(jvmArgsAppend = "-XX:LoopUnrollLimit=150")
    public double[][] inPlace() {
        fill(a, 50, p, 41.5, -1, kept[0][0], kept[0][1]);
        fill(a, 61.9, p, 39.3, 1, kept[1][0], kept[1][1]);
        fill(p, 40.1, kept[0], 55.8, 1, kept[2][0], kept[2][1]);
        fill(kept[2], 39.4, kept[1], 36.7, -1, kept[3][0], kept[3][1]);
        fill(kept[3], 65.7, kept[1], 49, -1, kept[4][0], kept[4][1]);
        return kept[4];
    }

    private static double[][] dyad(double[][] from, double near, double[][] to, double far, double side) {
        double[] x = new double[from[0].length];
        double[] y = new double[from[0].length];
        fill(from, near, to, far, side, x, y);
        return new double[][] {x, y};
    }

    private static void fill(
            double[][] from, double near, double[][] to, double far, double side, double[] x, double[] y) {
        double[] ax = from[0];
        double[] ay = from[1];
        double[] bx = to[0];
        double[] by = to[1];
        double square = near * near;
        double half = (square - far * far) / 2;
        for (int i = 0; i < x.length; i++) {
            double dx = bx[i] - ax[i];
            double dy = by[i] - ay[i];
            double inverse = 1 / (dx * dx + dy * dy);
            double along = 0.5 + half * inverse;
            double across = side * Math.sqrt(square * inverse - along * along);
            x[i] = ax[i] + along * dx - across * dy;
            y[i] = ay[i] + along * dy + across * dx;
        }
    }
}
