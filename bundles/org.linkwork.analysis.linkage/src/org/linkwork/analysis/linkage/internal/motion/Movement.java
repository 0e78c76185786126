package org.linkwork.analysis.linkage.internal.motion;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Signal;

/** A linkage's poses as a function of the input, whether drives or forces move it. Safe across threads. */
public interface Movement {
    Linkage linkage();

    Domain domain();

    /** The poses at inputs between the domain's ends. */
    Poses at(double... inputs);

    /** Poses spread evenly over the domain, clear of its ends. */
    default Poses spread(int count) {
        double span = domain().high() - domain().low();
        return at(IntStream.range(0, count)
                .mapToDouble(i -> domain().low() + span * (i + 0.37) / count)
                .toArray());
    }

    /** The same poses with rates that are derivatives by the input, which exist even when the drives stand still. */
    default Movement geometric() {
        return this;
    }

    /** Rising inputs, with both ends, close enough together to show all that happens. */
    double[] survey();

    /** Rising inputs at which rates may jump. The survey has a pose close on each side of each. */
    List<Double> jumps();

    /** A series that depends on positions alone. */
    Signal position(Function<Poses, double[]> quantity);

    /** A series that depends on rates or forces, and so may be unbounded at a limit of the drive. */
    default Signal rate(Function<Poses, double[]> quantity) {
        return position(quantity);
    }

    /** A link's angle, which gains whole turns in each cycle if the link turns fully. */
    default Signal angle(int link) {
        return position(poses -> poses.angle(link));
    }
}
