package org.linkwork.analysis.vibration.internal.shaft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.linkwork.analysis.rotor.internal.shared.Common;

/**
 * A natural mode of a line.
 *
 * @param twist the referred amplitude at each joint
 */
record TorsionMode(double omega, double[] twist) {
    /** Beside the largest amplitude, one this small is too uncertain to scale by. */
    private static final double STILL = 1e-9;

    /**
     * Lowest first. With B taking mass-scaled angles to stiffness-scaled twists, the frequencies are B's singular
     * values. This keeps low modes accurate beside very high ones, and leaves out the free line's steady turning.
     */
    static List<TorsionMode> solve(TorsionLine line) {
        int[] stations = IntStream.rangeClosed(0, line.segments().size())
                .filter(line::isStation)
                .toArray();
        List<Integer> moving = Arrays.stream(stations)
                .filter(joint -> line.inertia(joint) > 0)
                .boxed()
                .toList();
        RealMatrix strain = MatrixUtils.createRealMatrix(stations.length - 1, moving.size());
        for (int span = 0; span + 1 < stations.length; span++) {
            double stiffness = 1 / line.compliance(stations[span], stations[span + 1]);
            for (int end = 0; end < 2; end++) {
                int joint = stations[span + end];
                if (moving.contains(joint)) {
                    strain.setEntry(
                            span, moving.indexOf(joint), (2 * end - 1) * Math.sqrt(stiffness / line.inertia(joint)));
                }
            }
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(strain);
        double[] omegas = parts.getSingularValues();
        List<TorsionMode> modes = new ArrayList<>();
        for (int mode = omegas.length - 1; mode >= 0; mode--) {
            double[] twist = new double[line.segments().size() + 1];
            for (int i = 0; i < moving.size(); i++) {
                twist[moving.get(i)] = parts.getV().getEntry(i, mode) / Math.sqrt(line.inertia(moving.get(i)));
            }
            fillBetween(line, stations, twist);
            modes.add(new TorsionMode(omegas[mode], scaled(line, twist)));
        }
        return modes;
    }

    /** Between stations the torque is constant, so twist grows with compliance. */
    private static void fillBetween(TorsionLine line, int[] stations, double[] twist) {
        for (int span = 0; span + 1 < stations.length; span++) {
            int from = stations[span];
            int to = stations[span + 1];
            for (int joint = from + 1; joint < to; joint++) {
                twist[joint] = twist[from]
                        + (twist[to] - twist[from]) * line.compliance(from, joint) / line.compliance(from, to);
            }
        }
    }

    private static double[] scaled(TorsionLine line, double[] twist) {
        double[] rotors = line.bodies().stream()
                .filter(body -> body.source().is(TorsionKind.ROTOR))
                .mapToDouble(body -> twist[body.joint()] / body.reduction())
                .toArray();
        double largest = Arrays.stream(twist).map(Math::abs).max().orElseThrow();
        double unit = Math.abs(rotors[0]) > STILL * largest ? rotors[0] : largest;
        return Arrays.stream(twist)
                .map(angle -> Math.abs(angle) < Common.NOISE * largest ? 0 : angle / unit)
                .toArray();
    }

    /** Where the twist changes sign, given each joint's position. */
    List<Double> nodes(double[] positions) {
        List<Double> nodes = new ArrayList<>();
        for (int j = 0; j + 1 < twist.length; j++) {
            if (twist[j] * twist[j + 1] < 0) {
                nodes.add(positions[j] + (positions[j + 1] - positions[j]) * twist[j] / (twist[j] - twist[j + 1]));
            } else if (j > 0 && twist[j] == 0 && twist[j - 1] * twist[j + 1] < 0) {
                nodes.add(positions[j]);
            }
        }
        return nodes;
    }
}
