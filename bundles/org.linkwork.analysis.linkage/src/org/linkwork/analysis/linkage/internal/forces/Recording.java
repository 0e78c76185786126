package org.linkwork.analysis.linkage.internal.forces;

import java.util.function.Function;
import org.linkwork.analysis.linkage.internal.motion.Poses;

/** Gives a gauge's values through a motion. */
interface Recording {
    double[] values(Gauge gauge, Poses poses);

    /** Values for one search of an extreme, on one thread. They may be interpolated. */
    default Function<Poses, double[]> searched(Gauge gauge) {
        return poses -> values(gauge, poses);
    }

    /** Read off the instants that the history remembers. */
    static Recording of(ForceHistory history) {
        return (gauge, poses) ->
                history.at(poses).stream().mapToDouble(gauge::read).toArray();
    }
}
