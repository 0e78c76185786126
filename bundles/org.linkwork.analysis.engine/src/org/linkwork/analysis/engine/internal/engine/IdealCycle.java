package org.linkwork.analysis.engine.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.value.Curve;
import org.linkwork.core.value.Periods;

/** Absolute pressure in an ideal Otto, Diesel or dual cycle, with polytropic compression and expansion. */
final class IdealCycle {
    private final double clearance;
    private final double intake;
    private final double exhaust;
    private final double index;
    private final double expansionIndex;
    private final double peak;
    private final double cutoff;
    private final double period;

    IdealCycle(Element cycle, double ambient, double period) {
        this.period = period;
        EngineSchema.Heating heating = cycle.word(EngineSchema.Heating.class);
        double ratio = cycle.get(EngineSchema.COMPRESSION);
        clearance = 1 / (ratio - 1);
        intake = cycle.find(EngineSchema.INTAKE).orElse(ambient);
        exhaust = cycle.find(EngineSchema.EXHAUST).orElse(intake);
        index = cycle.get(EngineSchema.INDEX);
        expansionIndex = cycle.find(EngineSchema.EXPANSION_INDEX).orElse(index);
        refuseUnused(cycle, heating);
        double compressed = intake * Math.pow(ratio, index);
        peak = heating == EngineSchema.Heating.DIESEL ? compressed : cycle.get(EngineSchema.PEAK);
        cutoff = heating == EngineSchema.Heating.OTTO ? 0 : cycle.get(EngineSchema.CUTOFF);
        if (peak < compressed) {
            String message = "the peak of " + Measure.PRESSURE.format(peak) + " lies below the "
                    + Measure.PRESSURE.format(compressed) + " that compression alone reaches";
            throw Codes.IMPOSSIBLE_DATA
                    .at(cycle.site(EngineSchema.PEAK), message)
                    .fault();
        }
    }

    /** The pressure on one side of the piston. The crank side starts its cycle half a turn after the cover side. */
    Curve side(SliderCrank geometry, boolean isCover, double ambient) {
        double lag = isCover ? 0 : Math.PI;
        DoubleUnaryOperator gauge = angle -> {
            double swept = geometry.travel(angle) / (2 * geometry.crank());
            return absolute(Periods.phase(angle - lag, period), isCover ? swept : 1 - swept) - ambient;
        };
        List<Double> breaks = new ArrayList<>();
        if (cutoff > 0) {
            breaks.add(isCover ? geometry.angleAt(cutoff) : Angles.TURN - geometry.angleAt(1 - cutoff));
        }
        return new Curve(gauge, false, breaks, Optional.empty());
    }

    /** Volumes are in swept volumes; {@code phase} counts from the start of the power stroke. */
    private double absolute(double phase, double swept) {
        double volume = clearance + swept;
        if (phase < Math.PI) {
            return peak * Math.pow(Math.min(1, (clearance + cutoff) / volume), expansionIndex);
        }
        if (phase >= period - Math.PI) {
            return intake * Math.pow((clearance + 1) / volume, index);
        }
        return phase < Angles.TURN ? exhaust : intake;
    }

    private void refuseUnused(Element cycle, EngineSchema.Heating heating) {
        if (heating == EngineSchema.Heating.DIESEL) {
            Givens.none(cycle, "in a diesel cycle, where compression sets the peak", EngineSchema.PEAK);
        }
        if (heating == EngineSchema.Heating.OTTO) {
            Givens.none(cycle, "in an otto cycle", EngineSchema.CUTOFF);
        }
        if (period <= Angles.TURN) {
            Givens.none(cycle, "in a two-stroke cycle", EngineSchema.EXHAUST);
        }
    }
}
