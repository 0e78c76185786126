package org.linkwork.analysis.linkage.internal.forces;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.linkwork.analysis.linkage.internal.algebra.Sparse;
import org.linkwork.analysis.linkage.internal.algebra.Vectors;
import org.linkwork.analysis.linkage.internal.constraint.Constraint;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.core.geometry.Vec2;

/**
 * Constraints on a linkage, of which {@code rank} rows are independent at an ordinary pose.
 *
 * @param reach for each coordinate, how far a unit change of it moves the link's pins
 */
public record Equations(List<Constraint> constraints, int rows, int rank, double[] reach) {
    /** Constraints that leave this many freedoms. */
    public static Equations of(Linkage linkage, List<Constraint> constraints, int freedoms) {
        double[] reach = Vectors.filled(State.PER_LINK * linkage.links().size(), 1);
        for (Link link : linkage.movingLinks()) {
            double far = link.locals().stream()
                    .limit(link.pinCount())
                    .mapToDouble(Vec2::length)
                    .max()
                    .orElse(0);
            reach[State.PER_LINK * link.index() + 2] = far > 0 ? far : linkage.size();
        }
        int rows = constraints.stream().mapToInt(Constraint::rows).sum();
        return new Equations(
                constraints, rows, State.PER_LINK * linkage.movingLinks().size() - freedoms, reach);
    }

    /** With more constraints of one row each, put first, that are independent of these. */
    public Equations led(List<Constraint> more) {
        List<Constraint> all =
                Stream.concat(more.stream(), constraints.stream()).toList();
        return new Equations(all, rows + more.size(), rank + more.size(), reach);
    }

    public Jacobian at(double[] q) {
        return new Jacobian(this, q);
    }

    /** The links that can yield to first order at a pose where the rows lose rank; none at an ordinary pose. */
    List<Integer> slackLinks(double[] q) {
        int kept = rank;
        Jacobian jacobian = at(q);
        while (kept > 0 && !(jacobian.smallestPivot() > Kinetostatics.SINGULAR)) {
            jacobian = new Equations(constraints, rows, --kept, reach).at(q);
        }
        if (kept == rank) {
            return List.of();
        }
        return jacobian.freeMotions().stream()
                .map(motion -> MathArrays.ebeMultiply(motion, reach))
                .flatMap(motion -> IntStream.range(0, motion.length)
                        .filter(i -> Math.abs(motion[i]) > 1e-4)
                        .mapToObj(i -> i / State.PER_LINK))
                .distinct()
                .sorted()
                .toList();
    }

    /** A value for each row. */
    public double[] gather(Function<Constraint, double[]> part) {
        double[] all = new double[rows];
        int row = 0;
        for (Constraint constraint : constraints) {
            System.arraycopy(part.apply(constraint), 0, all, row, constraint.rows());
            row += constraint.rows();
        }
        return all;
    }

    /** The derivatives of a constraint's first row by every coordinate: the generalised force of a unit effort. */
    public static Sparse gradient(Constraint constraint, double[] q) {
        return between(constraint, constraint.jacobian(q)[0]);
    }

    /** Values for the coordinates of a constraint's first link, then its second. */
    static Sparse between(Constraint constraint, double[] values) {
        int[] indices = new int[2 * State.PER_LINK];
        Arrays.setAll(
                indices,
                i -> State.PER_LINK * (i < State.PER_LINK ? constraint.first() : constraint.second())
                        + i % State.PER_LINK);
        return new Sparse(indices, values);
    }
}
