package org.linkwork.analysis.linkage.internal.forces;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.linkwork.analysis.linkage.internal.algebra.Sparse;
import org.linkwork.analysis.linkage.internal.algebra.Vectors;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.load.Loading;
import org.linkwork.core.report.Lazy;

/** Finds the reactions that balance the loads and the inertia forces of a known state (d'Alembert's principle). */
public final class Kinetostatics {
    /** Below this pivot a pose is singular: rounding would spoil the reactions. */
    public static final double SINGULAR = 1e-6;

    private final Joints joints;
    private final Loading loading;
    private final Supplier<BitSet> undetermined;

    /** {@code ordinaryPoses} show which reactions repeated constraints leave open. */
    public Kinetostatics(Joints joints, Loading loading, Supplier<List<double[]>> ordinaryPoses) {
        this.joints = joints;
        this.loading = loading;
        boolean repeats = joints.equations().rows() > joints.equations().rank();
        undetermined = Lazy.of(() -> repeats ? findUndetermined(ordinaryPoses.get()) : new BitSet());
    }

    public Joints joints() {
        return joints;
    }

    public Loading loading() {
        return loading;
    }

    boolean isUndetermined(int slot, int count) {
        return !undetermined.get().get(slot, slot + count).isEmpty();
    }

    /** The friction whose load is undetermined. With any, no reaction can be found. */
    public List<Rub> unknownRubs() {
        return joints.rubs().stream()
                .filter(rub -> rub.isFriction() && isUndetermined(rub.row(), rub.rowsUsed()))
                .toList();
    }

    /** With friction against the slip that the velocity {@code slip} causes. */
    Instant slipping(double input, State state, double[] slip) {
        Jacobian jacobian = joints.equations().at(state.q());
        if (!(jacobian.smallestPivot() > SINGULAR) || !unknownRubs().isEmpty()) {
            return unknown(input, state);
        }
        double[] base = jacobian.multipliers(loading.forces(state, input));
        if (joints.rubs().isEmpty() || !Double.isFinite(Vectors.largest(base))) {
            return read(input, state, base, new double[0]);
        }
        List<Sparse> gradients = joints.rubGradients(state.q());
        UnaryOperator<double[]> added =
                friction -> jacobian.multipliers(Sparse.combined(new double[slip.length], gradients, friction));
        double[] senses =
                Friction.senses(joints.rubs(), gradients, slip, joints.linkage().size());
        return new Friction(joints.rubs(), senses, base, added)
                .solve()
                .map(friction -> read(input, state, Vectors.plus(base, 1, added.apply(friction)), friction))
                .orElseGet(() -> new Instant(input, state, Vectors.filled(joints.width(), Double.NaN), true));
    }

    /** With friction left out. */
    public Instant smooth(double input, State state) {
        return slipping(input, state, new double[state.q().length]);
    }

    /** With the force in each rub already known. */
    public Instant given(double input, State state, double[] friction) {
        Jacobian jacobian = joints.equations().at(state.q());
        if (!(jacobian.smallestPivot() > SINGULAR)) {
            return unknown(input, state);
        }
        double[] forces = Sparse.combined(loading.forces(state, input), joints.rubGradients(state.q()), friction);
        return read(input, state, jacobian.multipliers(forces), friction);
    }

    public Instant unknown(double input, State state) {
        return new Instant(input, state, Vectors.filled(joints.width(), Double.NaN), false);
    }

    private Instant read(double input, State state, double[] multipliers, double[] friction) {
        double[] readings = joints.readings(state.q(), multipliers, friction);
        double rounding = 1e-15 * Vectors.largest(readings);
        Arrays.setAll(readings, slot -> Math.abs(readings[slot]) <= rounding ? 0 : readings[slot]);
        undetermined.get().stream().forEach(slot -> readings[slot] = Double.NaN);
        return new Instant(input, state, readings, false);
    }

    /** A reaction is open when a self-stress, which needs no load, changes it, or the teeth of an open mesh do. */
    private BitSet findUndetermined(List<double[]> poses) {
        BitSet open = new BitSet();
        Random random = new Random(1);
        for (double[] q : poses) {
            Jacobian jacobian = joints.equations().at(q);
            if (jacobian.smallestPivot() > SINGULAR) {
                double[] stress = jacobian.selfStress(random);
                double[] apart = joints.rubs().stream()
                        .mapToDouble(rub -> rub.isFriction() ? 0 : stress[rub.row()] * (1 + random.nextDouble()))
                        .toArray();
                double[] passed =
                        jacobian.multipliers(Sparse.combined(new double[q.length], joints.rubGradients(q), apart));
                double[] readings = joints.readings(q, Vectors.plus(stress, 1, passed), apart);
                double rounding = 1e-9 * Vectors.largest(stress);
                IntStream.range(0, readings.length)
                        .filter(slot -> Math.abs(readings[slot]) > rounding)
                        .forEach(open::set);
            }
        }
        return open;
    }
}
