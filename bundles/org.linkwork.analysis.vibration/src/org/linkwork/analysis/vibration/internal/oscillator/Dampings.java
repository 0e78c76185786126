package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.Optional;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** The ways to give damping, and each as a damping ratio. */
final class Dampings {
    static final Property<Double> DECREMENT =
            Property.notNegative("decrement", Measure.NUMBER, "Logarithmic decrement, for one cycle.");
    static final Property<Double> DECAY = Property.number(
            "decay", Measure.NUMBER, Range.open(0, 1), "A free amplitude over the one 'cycles' cycles before it.");
    static final Property<Double> CYCLES = Property.positive(
                    "cycles", Measure.NUMBER, "Number of cycles over which 'decay' is measured.")
            .orElse(1.0, "1");

    private Dampings() {}

    /** The damping ratio, unless it depends on the mass and stiffness. */
    static Optional<Double> ratio(Freedom freedom, Element model, Optional<Forcing> forcing) {
        Property<?>[] ways = {freedom.damping, Resonance.DAMPING_RATIO, DECREMENT, DECAY};
        Givens.atMost(1, model, ways);
        if (!model.has(DECAY)) {
            Givens.none(model, "without 'decay'", CYCLES);
        }
        if (isMeasured(freedom, forcing)) {
            Givens.none(model, "beside a measured 'response', which fixes the damping", ways);
            return Optional.empty();
        }
        if (model.has(freedom.damping)) {
            return Optional.empty();
        }
        return model.find(DECAY)
                .map(decay -> -Math.log(decay) / model.get(CYCLES))
                .or(() -> model.find(DECREMENT))
                .map(decrement -> decrement / Math.hypot(Angles.TURN, decrement))
                .or(() -> model.find(Resonance.DAMPING_RATIO))
                .or(() -> Optional.of(0.0));
    }

    static boolean isMeasured(Freedom freedom, Optional<Forcing> forcing) {
        return forcing.filter(given -> given.source().has(freedom.response)).isPresent();
    }

    /** The damping ratio at which the steady amplitude is the one measured. */
    static double fromResponse(Freedom freedom, Forcing forcing, Oscillator undamped) {
        double ratio = forcing.omega() / undamped.natural();
        double detuning = Math.pow(1 - ratio * ratio, 2);
        double gain = forcing.source().get(freedom.response) * undamped.stiffness() / forcing.force(undamped, ratio);
        boolean isBase = forcing.cause() == Forcing.Cause.BASE;
        double square = (1 - gain * gain * detuning) / (gain * gain - (isBase ? 1 : 0));
        if (!(square >= -Common.NOISE) || Double.isInfinite(square)) {
            String reach = freedom.motion.format(forcing.amplitude(undamped, ratio)) + " with none to "
                    + freedom.motion.format(isBase ? forcing.size() : 0) + " with very much";
            throw Codes.IMPOSSIBLE_DATA
                    .at(
                            forcing.source().site(freedom.response),
                            "no damping gives this response: it runs from " + reach)
                    .fault();
        }
        return Math.sqrt(Math.max(0, square)) / (2 * ratio);
    }
}
