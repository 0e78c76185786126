package org.linkwork.analysis.engine.internal.flywheel;

import java.util.Optional;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;

/** The band of speeds a shaft runs in, as magnitudes in rad/s. */
record Speeds(double least, double greatest) {
    /** How many of the four properties that describe the band are given; two fix it. */
    static int given(Element model) {
        if (model.find(FlywheelSchema.SPEED).filter(speed -> speed == 0).isPresent()) {
            throw Codes.OUT_OF_RANGE
                    .at(model.site(FlywheelSchema.SPEED), "a flywheel's 'speed' cannot be 0")
                    .fault();
        }
        return Givens.atMost(
                        2,
                        model,
                        FlywheelSchema.SPEED,
                        FlywheelSchema.MAX_SPEED,
                        FlywheelSchema.MIN_SPEED,
                        FlywheelSchema.SPEED_FLUCTUATION)
                .size();
    }

    /** -1 for a shaft that turns clockwise. */
    static double sense(Element model) {
        return Math.signum(model.find(FlywheelSchema.SPEED).orElse(1.0));
    }

    /** The mean speed, when the speeds given fix it. */
    static Optional<Double> mean(Element model) {
        return given(model) == 2 ? Optional.of(fromTwo(model).mean()) : stated(model);
    }

    static double needMean(Element model) {
        return mean(model).orElseGet(() -> model.get(FlywheelSchema.SPEED));
    }

    static Speeds fromTwo(Element model) {
        Optional<Double> max = model.find(FlywheelSchema.MAX_SPEED);
        Optional<Double> min = model.find(FlywheelSchema.MIN_SPEED);
        Speeds speeds;
        if (model.has(FlywheelSchema.SPEED_FLUCTUATION)) {
            double half = model.get(FlywheelSchema.SPEED_FLUCTUATION) / 2;
            double mean = stated(model)
                    .or(() -> max.map(speed -> speed / (1 + half)))
                    .orElseGet(() -> min.orElseThrow() / (1 - half));
            speeds = new Speeds(mean * (1 - half), mean * (1 + half));
        } else {
            double sum = 2 * stated(model).orElse(0.0);
            speeds = new Speeds(
                    min.orElseGet(() -> sum - max.orElseThrow()), max.orElseGet(() -> sum - min.orElseThrow()));
        }
        if (speeds.least <= 0 || speeds.least >= speeds.greatest) {
            Site site = model.site(max.isPresent() ? FlywheelSchema.MAX_SPEED : FlywheelSchema.MIN_SPEED);
            throw Codes.IMPOSSIBLE_DATA
                    .at(site, "the least speed must lie above zero and below the mean, and the greatest above that")
                    .fault();
        }
        return speeds;
    }

    /** From the one property given and the difference of the squares of the speeds; empty if the shaft would stop. */
    static Optional<Speeds> fromOne(Element model, double squares) {
        Speeds speeds;
        if (model.has(FlywheelSchema.MAX_SPEED)) {
            double max = model.get(FlywheelSchema.MAX_SPEED);
            speeds = new Speeds(Math.sqrt(max * max - squares), max);
        } else if (model.has(FlywheelSchema.MIN_SPEED)) {
            double min = model.get(FlywheelSchema.MIN_SPEED);
            speeds = new Speeds(min, Math.sqrt(min * min + squares));
        } else {
            double mean = stated(model)
                    .orElseGet(() -> Math.sqrt(squares / (2 * model.get(FlywheelSchema.SPEED_FLUCTUATION))));
            speeds = new Speeds(mean - squares / (4 * mean), mean + squares / (4 * mean));
        }
        return speeds.least > 0 ? Optional.of(speeds) : Optional.empty();
    }

    double mean() {
        return (least + greatest) / 2;
    }

    double fluctuation() {
        return (greatest - least) / mean();
    }

    /** The kinetic energy that a unit inertia gains from the least speed to the greatest. */
    double energyPerInertia() {
        return (greatest - least) * mean();
    }

    private static Optional<Double> stated(Element model) {
        return model.find(FlywheelSchema.SPEED).map(Math::abs);
    }
}
