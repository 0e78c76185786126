package org.linkwork.analysis.linkage.internal.algebra;

import java.util.List;

/** Equations over the coordinates of bodies, scaled so that coordinates and values are of order 1. */
public interface BodyEquations {
    int bodies();

    /** Coordinates of each body. */
    int width();

    List<Row> linearise(double[] coordinates);

    default BlockQr factor(List<Row> rows, double tolerance) {
        return new BlockQr(bodies(), width(), rows, tolerance);
    }

    static double[] moved(double[] coordinates, double[] step, double factor) {
        double[] moved = coordinates.clone();
        for (int i = 0; i < step.length; i++) {
            moved[i] += factor * step[i];
        }
        return moved;
    }

    /** The largest difference in any coordinate. */
    static double apart(double[] first, double[] second) {
        double most = 0;
        for (int i = 0; i < first.length; i++) {
            most = Math.max(most, Math.abs(first[i] - second[i]));
        }
        return most;
    }
}
