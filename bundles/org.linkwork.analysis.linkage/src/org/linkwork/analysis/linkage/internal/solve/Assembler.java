package org.linkwork.analysis.linkage.internal.solve;

import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.model.Linkage;

/** Puts a linkage together at given positions of some coordinates. */
public final class Assembler {
    private Assembler() {}

    /**
     * The state at the drives' starts, on the drawn branch, with their speeds and accelerations. Empty when they do
     * not suit the mobility; a ModelFault when the links do not close there. Rates are NaN at a limit.
     */
    public static Optional<State> state(Linkage linkage, List<Drive> drives) {
        return new Solver()
                .solve(DrivenLinkage.of(linkage, drives))
                .map(motion ->
                        motion.at(motion.domain().start()).states(linkage).get(0));
    }
}
