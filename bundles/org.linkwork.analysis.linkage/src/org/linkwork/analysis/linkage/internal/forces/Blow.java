package org.linkwork.analysis.linkage.internal.forces;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.MathArrays;
import org.linkwork.analysis.linkage.internal.algebra.Vectors;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.load.Loading;
import org.linkwork.analysis.linkage.internal.motion.Jolt;

/** The reactions at a jump in velocity, under inertia forces so great that all other loads vanish beside them. */
record Blow(Instant instant) {
    /** The greatest inertia force or couple, in SI. */
    private static final double SIZE = 1e24;

    /** A lesser share of the blow is rounding. */
    private static final double FELT = 1e-8;

    /** Empty when the jump moves no mass. */
    static Optional<Blow> of(Jolt jolt, Loading loading, ForceHistory.Source source) {
        State state = jolt.state();
        double inertia = Vectors.largest(loading.inertiaAt(state.q()).apply(state.acceleration()));
        if (!(inertia > 0)) {
            return Optional.empty();
        }
        State struck = new State(state.q(), state.velocity(), MathArrays.scale(SIZE / inertia, state.acceleration()));
        return Optional.of(new Blow(source.solve(jolt.input(), struck)));
    }

    double input() {
        return instant.input();
    }

    /** 1 or -1 as the blow drives a quantity up or down without bound, and 0 when it does neither. */
    int sense(ToDoubleFunction<Instant> quantity) {
        double value = quantity.applyAsDouble(instant);
        return Math.abs(value) > FELT * SIZE ? (int) Math.signum(value) : 0;
    }
}
