package org.linkwork.analysis.linkage.internal.step;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.linkwork.analysis.linkage.internal.algebra.Lagrange;

/**
 * Carries a fork across a change point. There its rate equations are 0/0 and lose all their digits, though the
 * branch itself is smooth; so positions and rates are each interpolated from exact values on both sides.
 */
final class Bridge {
    private static final double[] NODES = {-1, 1, -2, 2, -3, 3, -4, 4, -5, 5};
    private static final double[] FINE = Lagrange.weights(NODES, 0);
    private static final double[] COARSE = Lagrange.weights(Arrays.copyOf(NODES, NODES.length - 2), 0);
    private static final double WIDEST = 0.04;
    private static final int HALVINGS = 12;

    private final Fork fork;
    private final Course course;
    private final double centre;
    private final double spacing;
    private final Map<Pace, double[][][]> atNodes = new ConcurrentHashMap<>();

    private Bridge(Fork fork, Course course, double centre, double spacing) {
        this.fork = fork;
        this.course = course;
        this.centre = centre;
        this.spacing = spacing;
    }

    /** The bridge with the least error, between rounding near the centre and truncation far from it. */
    static Bridge over(Fork fork, Course course, double centre, double room) {
        Bridge best = new Bridge(fork, course, centre, Math.min(WIDEST * course.unit(), room / 8));
        double spacing = best.spacing;
        double least = best.error();
        for (int i = 0; i < HALVINGS; i++) {
            spacing /= 2;
            Bridge narrower = new Bridge(fork, course, centre, spacing);
            double error = narrower.error();
            if (error < least / 4) {
                best = narrower;
                least = error;
            } else if (error > 30 * least && least < 1e-6) {
                break;
            }
        }
        return best;
    }

    /** The estimated error in the second derivative at the centre, against the size of the first. */
    private double error() {
        double[][][] values = nodeValues(course.geometric());
        double error = 0;
        double scale = Double.MIN_NORMAL;
        for (int channel = 0; channel < values[2].length; channel++) {
            double[] second = values[2][channel];
            error += Math.abs(Lagrange.combine(FINE, second) - Lagrange.combine(COARSE, second));
            scale += Math.abs(values[1][channel][0]) / course.unit() + 1e3 * fork.noise();
        }
        return error / scale;
    }

    void mend(Batch batch, int order, double[][] values) {
        double[] inputs = batch.inputs();
        for (int i = 0; i < inputs.length; i++) {
            double place = (inputs[i] - centre) / spacing;
            if (Math.abs(place) < 0.99) {
                double[] weights = Lagrange.weights(NODES, place);
                double[][] known = nodeValues(batch.pace())[order];
                for (int channel = 0; channel < values.length; channel++) {
                    values[channel][i] = Lagrange.combine(weights, known[channel]);
                }
            }
        }
    }

    private double[][][] nodeValues(Pace pace) {
        return atNodes.computeIfAbsent(pace, key -> {
            Batch nodes = Batch.of(
                    course,
                    pace,
                    Arrays.stream(NODES).map(node -> centre + node * spacing).toArray());
            return new double[][][] {nodes.values(fork, 0), nodes.values(fork, 1), nodes.values(fork, 2)};
        });
    }
}
