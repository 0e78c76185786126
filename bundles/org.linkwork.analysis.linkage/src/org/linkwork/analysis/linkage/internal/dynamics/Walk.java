package org.linkwork.analysis.linkage.internal.dynamics;

import java.util.Optional;
import java.util.function.Predicate;
import org.hipparchus.util.MathArrays;
import org.linkwork.analysis.linkage.internal.algebra.Vectors;
import org.linkwork.core.diagnostic.Cancellation;

/** Moves a linkage along its branch in small steps, with no regard to time. */
final class Walk {
    private final Manifold manifold;
    private Chart chart;
    private double[] z;
    private ChartPose here;

    /** Starts at the place {@code z} of a chart. */
    Walk(Manifold manifold, Chart chart, double[] z) {
        this.manifold = manifold;
        this.chart = chart;
        this.z = z;
        here = Vectors.largest(z) == 0 ? chart.origin() : chart.placeInside(z, new double[z.length]);
    }

    /** About this pose or, when that is singular, about the last ordinary one. */
    Chart chart() {
        return chart;
    }

    double[] position() {
        return z.clone();
    }

    ChartPose here() {
        return here;
    }

    /** The pose a little way off, in the coordinates of {@link #here}'s tangents. */
    Optional<ChartPose> beside(double[] step) {
        return chart.place(Vectors.plus(z, 1, step), new double[z.length]);
    }

    /** Takes a step, cut to {@code reach} and then halved until the pose it leads to is accepted; false if none is. */
    boolean advance(double[] step, double reach, Predicate<ChartPose> accepted) {
        Cancellation.check();
        double length = manifold.norm(here.along(step));
        for (double part = Math.min(1, reach / length); part * length > 1e-15; part /= 2) {
            double[] taken = MathArrays.scale(part, step);
            Optional<ChartPose> next = beside(taken).filter(accepted);
            if (next.isPresent()) {
                here = next.get();
                z = Vectors.plus(z, 1, taken);
                manifold.chartAt(here.q()).ifPresent(this::enter);
                return true;
            }
        }
        return false;
    }

    private void enter(Chart next) {
        chart = next;
        z = new double[manifold.freedoms()];
        here = next.origin();
    }
}
