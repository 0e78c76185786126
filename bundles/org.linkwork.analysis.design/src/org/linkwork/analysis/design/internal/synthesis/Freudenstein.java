package org.linkwork.analysis.design.internal.synthesis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.linkwork.core.geometry.Vec2;

/**
 * The four-bar whose crank and rocker take three given pairs of angles, from Freudenstein's equation
 * K1 cos(output) - K2 cos(input) + K3 = cos(input - output), with K1 = ground / crank and K2 = ground / rocker.
 *
 * @param crank negative when the link points opposite to its angle; so too the rocker
 */
record Freudenstein(double ground, double crank, double rocker) {
    /** Empty when the pairs do not settle one four-bar. */
    static Optional<Freudenstein> solve(double ground, double[] inputs, double[] outputs) {
        double[][] rows = new double[inputs.length][];
        double[] sides = new double[inputs.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[] {Math.cos(outputs[i]), -Math.cos(inputs[i]), 1};
            sides[i] = Math.cos(inputs[i] - outputs[i]);
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(rows), 1e-10).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        double[] k = solver.solve(MatrixUtils.createRealVector(sides)).toArray();
        return Optional.of(new Freudenstein(ground, ground / k[0], ground / k[1]))
                .filter(found -> Math.min(Math.abs(k[0]), Math.abs(k[1])) > 1e-4);
    }

    /** The three points between two ends at which an error is spread most evenly, as fractions of the way. */
    static double[] chebyshev() {
        return IntStream.rangeClosed(1, 3)
                .mapToDouble(j -> (1 - Math.cos((2 * j - 1) * Math.PI / 6)) / 2)
                .toArray();
    }

    FourBar position(double input, double output) {
        Vec2 pivot = new Vec2(ground, 0);
        return new FourBar(Vec2.ZERO, Vec2.polar(crank, input), pivot.plus(Vec2.polar(rocker, output)), pivot);
    }
}
