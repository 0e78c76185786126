package org.linkwork.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The yardstick: Jansen's leg written by hand as five dyads over arrays. It gives positions and checks nothing. */
@State(Scope.Thread)
public class Baseline {
    static final int POSES = 360;

    private final double[][] turn = new double[2][POSES];
    private final double[][] a = new double[2][POSES];
    private final double[][] p = new double[2][POSES];
    private final double[][] b = new double[2][POSES];
    private final double[][] c = new double[2][POSES];
    private final double[][] d = new double[2][POSES];
    private final double[][] e = new double[2][POSES];
    private final double[][] f = new double[2][POSES];
    private double crank = 15;

    @Setup
    public void tabulate() {
        for (int i = 0; i < POSES; i++) {
            turn[0][i] = Math.cos(2 * Math.PI * i / POSES);
            turn[1][i] = Math.sin(2 * Math.PI * i / POSES);
            p[0][i] = -38;
            p[1][i] = -7.8;
        }
    }

    /** The foot's x and y at each degree of the crank, in millimetres. */
    @Benchmark
    public double[][] leg() {
        scale(turn[0], a[0]);
        scale(turn[1], a[1]);
        dyad(a, 50, p, 41.5, -1, b);
        dyad(a, 61.9, p, 39.3, 1, c);
        dyad(p, 40.1, b, 55.8, 1, d);
        dyad(d, 39.4, c, 36.7, -1, e);
        dyad(e, 65.7, c, 49, -1, f);
        return f;
    }

    private void scale(double[] unit, double[] scaled) {
        double length = crank;
        for (int i = 0; i < POSES; i++) {
            scaled[i] = length * unit[i];
        }
    }

    private static void dyad(double[][] from, double near, double[][] to, double far, double side, double[][] pin) {
        double[] ax = from[0];
        double[] ay = from[1];
        double[] bx = to[0];
        double[] by = to[1];
        double[] x = pin[0];
        double[] y = pin[1];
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
