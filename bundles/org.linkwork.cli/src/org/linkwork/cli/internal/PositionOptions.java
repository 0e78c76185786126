package org.linkwork.cli.internal;

import java.util.Optional;
import org.linkwork.core.quantity.Dimension;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.export.Position;
import org.linkwork.export.Readings;
import picocli.CommandLine.Option;

/** Where series are read, and how finely they are sampled. */
final class PositionOptions {
    @Option(
            names = "--at",
            paramLabel = "INPUT",
            description = "Take values at this input, such as 60deg, not the start.")
    private String atText;

    @Option(names = "--steps", paramLabel = "N", description = "Samples in each series (default: ${DEFAULT-VALUE}).")
    private int steps = 360;

    private Optional<Quantity> at = Optional.empty();

    /** Call before anything is written. */
    void validate() {
        requireSteps(steps);
        at = Optional.ofNullable(atText).map(Mech::quantity);
        if (at.isPresent()
                && at.get().dimension().equals(Dimension.NONE)
                && !at.get().isBareZero()) {
            throw new UsageException("--at needs a unit, as in --at " + atText.strip() + "deg");
        }
    }

    static void requireSteps(int steps) {
        if (steps < 1 || steps > Readings.MOST_STEPS) {
            throw new UsageException("--steps must be from 1 to " + Readings.MOST_STEPS + ", not " + steps);
        }
    }

    /** Throws a ModelFault when the model does not reach it. */
    Position position(Study study) {
        return at.map(input -> Position.at(study, input)).orElse(Position.START);
    }

    Readings whole(Study study) {
        return Readings.whole(study, position(study), steps);
    }

    /** The rows of a CSV table: the samples, or one row when {@code --at} is given. */
    Readings rows(Study study) {
        return at.isPresent() ? Readings.single(study, position(study)) : Readings.sampled(study, steps);
    }
}
