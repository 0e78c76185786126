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
}
