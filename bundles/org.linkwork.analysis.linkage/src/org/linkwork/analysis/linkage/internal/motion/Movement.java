package org.linkwork.analysis.linkage.internal.motion;

import java.util.function.Function;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Signal;

/** A linkage's poses as a function of the input, whether drives or forces move it. Safe across threads. */
public interface Movement {
    Linkage linkage();

    Domain domain();

    /** The poses at inputs between the domain's ends. */
    Poses at(double... inputs);

    /** A series that depends on positions alone. */
    default Signal position(Function<Poses, double[]> quantity) {
        return new PoseSignal(this, quantity);
    }

    /** A series that depends on rates or forces, and so may be unbounded at a limit of the drive. */
    default Signal rate(Function<Poses, double[]> quantity) {
        return position(quantity);
    }

    /** A link's angle, which gains whole turns in each cycle if the link turns fully. */
    default Signal angle(int link) {
        return position(poses -> poses.angle(link));
    }
}
