package org.linkwork.analysis.linkage.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.linkwork.core.diagnostic.Cancellation;

/** The nearest coordinates at which equations hold, or come closest to it, by Levenberg-Marquardt steps. */
public record Projection(double[] coordinates, List<Row> rows) {
    private static final int MOST_STEPS = 200;
    private static final double LEAST_DAMPING = 1e-8;
    private static final double SETTLED = 1e-11;

    public static Projection of(BodyEquations equations, double[] start) {
        Projection best = new Projection(start, equations.linearise(start));
        double caution = 1;
        for (int i = 0; i < MOST_STEPS && best.error() > 1e-15; i++) {
            Cancellation.check();
            double[] step = best.dampedStep(equations, caution);
            double[] moved = Vectors.plus(best.coordinates, 1, step);
            Projection next = new Projection(moved, equations.linearise(moved));
            boolean settled = !(Vectors.apart(moved, best.coordinates) > SETTLED);
            if (next.error() < best.error()) {
                settled |= caution <= 1 && next.error() > (1 - 1e-9) * best.error();
                best = next;
                caution = Math.max(0.1, caution / 2);
            } else {
                caution *= 4;
            }
            if (settled) {
                break;
            }
        }
        return best;
    }

    /** As {@link #of}, with a second try from beside the start, since a pose with links in line is a saddle. */
    public static Projection within(double tolerance, BodyEquations equations, double[] start) {
        Projection first = of(equations, start);
        if (first.worst() <= tolerance) {
            return first;
        }
        double[] nudge = new Random(1).doubles(start.length, -1, 1).toArray();
        Projection second = of(equations, Vectors.plus(start, 0.02, nudge));
        return second.error() < first.error() ? second : first;
    }

    public double error() {
        return Row.norm(rows);
    }

    /** The largest value of any row. */
    public double worst() {
        return rows.stream().mapToDouble(row -> Math.abs(row.value())).max().orElse(0);
    }

    private double[] dampedStep(BodyEquations equations, double caution) {
        double damping = caution * Math.max(LEAST_DAMPING, worst());
        List<Row> damped = new ArrayList<>(rows);
        int width = equations.width();
        for (int column = 0; column < equations.bodies() * width; column++) {
            double[] entries = new double[2 * width];
            entries[column % width] = damping;
            damped.add(new Row(column / width, Row.FIXED, entries, 0));
        }
        return equations.factor(damped, 0).step();
    }
}
