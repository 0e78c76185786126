package org.linkwork.analysis.gear.internal.pair;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/**
 * The speed and torque of the first member of a pair, whichever member they were given for.
 *
 * @param torque a magnitude
 */
record Duty(Optional<Double> speed, Optional<Double> torque) {
    static final ResultKey INPUT = ResultKey.series("input", Measure.ANGLE, "The angle the pinion or worm has turned.")
            .detail();
    static final ResultKey RATIO =
            ResultKey.number("ratio", Measure.NUMBER, "The speed of the pinion or worm over the wheel's; a magnitude.");
    static final ResultKey SPEED =
            ResultKey.number("<gear>.speed", Measure.ANGULAR_SPEED, "The gear's speed, counter-clockwise positive.");
    static final ResultKey TORQUE =
            ResultKey.number("<gear>.torque", Measure.TORQUE, "The magnitude of the torque it carries.");
    static final ResultKey POWER = ResultKey.number("<gear>.power", Measure.POWER, "The power it carries.");
    static final List<ResultKey> RESULTS = List.of(INPUT, RATIO, SPEED, TORQUE, POWER);

    /** {@code gain} is the second's speed over the first's, signed, and {@code efficiency} its power over the first's. */
    static Duty read(Element first, Element second, double gain, double efficiency) {
        once(first, second, PairSchema.SPEED);
        once(first, second, PairSchema.TORQUE, PairSchema.POWER);
        Optional<Double> speed = first.find(PairSchema.SPEED)
                .or(() -> second.find(PairSchema.SPEED).map(given -> given / gain));
        Optional<Double> torque = torque(first, speed).or(() -> torque(second, speed.map(turning -> turning * gain))
                .map(given -> given * Math.abs(gain) / efficiency));
        return new Duty(speed, torque);
    }

    /** The duty of the mate. */
    Duty passed(double gain, double efficiency) {
        return new Duty(speed.map(own -> own * gain), torque.map(own -> own * efficiency / Math.abs(gain)));
    }

    /** 1 for counter-clockwise, as is taken when there is no speed. */
    int sense() {
        return speed.orElse(1.0) < 0 ? -1 : 1;
    }

    Domain turn() {
        return Domain.cycle(INPUT.name(), Measure.ANGLE, 0, sense() * Angles.TURN);
    }

    void report(ReportBuilder report, Element member) {
        String name = member.schema().kind();
        speed.ifPresent(value -> report.put(SPEED.of(name), value));
        torque.ifPresent(value -> report.put(TORQUE.of(name), value));
        if (speed.isPresent() && torque.isPresent()) {
            report.put(POWER.of(name), Math.abs(speed.get()) * torque.get());
        }
    }

    private static Optional<Double> torque(Element member, Optional<Double> speed) {
        Givens.atMost(1, member, PairSchema.TORQUE, PairSchema.POWER);
        if (member.has(PairSchema.POWER) && speed.orElse(0.0) == 0) {
            throw Codes.TOO_LITTLE_DATA
                    .at(member.site(PairSchema.POWER), "a power needs a 'speed' other than 0")
                    .fault();
        }
        return member.find(PairSchema.TORQUE)
                .or(() -> member.find(PairSchema.POWER).map(power -> power / Math.abs(speed.orElseThrow())));
    }

    private static void once(Element first, Element second, Property<?>... properties) {
        if (Stream.of(properties).anyMatch(first::has)) {
            Givens.none(second, "here: it follows from the " + first.label() + "'s", properties);
        }
    }
}
