package org.linkwork.analysis.cam.internal.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.linkwork.analysis.cam.internal.lift.Joint;
import org.linkwork.analysis.cam.internal.lift.Lift;
import org.linkwork.analysis.cam.internal.lift.LiftProgram;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;

/**
 * A function of the lift over one turn, which may be unbounded at joints.
 *
 * @param impulses for each joint, a number with the sign of each infinity there; zeros count for nothing
 */
record TurnSignal(LiftProgram program, ToDoubleFunction<Lift> smooth, Function<Joint, List<Double>> impulses)
        implements Signal {
    TurnSignal(LiftProgram program, ToDoubleFunction<Lift> smooth) {
        this(program, smooth, joint -> List.of());
    }

    @Override
    public double at(double angle) {
        for (double impulse : program.jointAt(angle).map(impulses).orElse(List.of())) {
            if (impulse != 0) {
                return impulse * Double.POSITIVE_INFINITY;
            }
        }
        return smooth.applyAsDouble(program.at(angle));
    }

    @Override
    public Extreme min(Domain domain) {
        return least();
    }

    @Override
    public Extreme max(Domain domain) {
        return greatest();
    }

    Extreme least() {
        return extreme(-1);
    }

    Extreme greatest() {
        return extreme(1);
    }

    private Extreme extreme(int sign) {
        for (Joint joint : program.joints()) {
            if (impulses.apply(joint).stream().anyMatch(impulse -> sign * impulse > 0)) {
                return new Extreme(sign * Double.POSITIVE_INFINITY, joint.angle());
            }
        }
        Extreme found = program.greatest(lift -> sign * smooth.applyAsDouble(lift));
        return new Extreme(sign * found.value(), found.input());
    }
}
