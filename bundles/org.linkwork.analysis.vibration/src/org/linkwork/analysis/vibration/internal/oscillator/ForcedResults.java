package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.analysis.vibration.internal.common.FrequencyKeys;
import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Signal;
import org.linkwork.core.schema.Element;

/** The steady response, at the driving frequency and against frequency. */
final class ForcedResults {
    private static final FrequencyKeys DRIVING = new FrequencyKeys("forcing", "Driving frequency");
    private static final FrequencyKeys ISOLATION =
            new FrequencyKeys("isolation", "Frequency above which the transmissibility is below 1");
    private static final ResultKey RATIO =
            ResultKey.series("frequencyRatio", Measure.NUMBER, "Driving over natural frequency.");
    private static final ResultKey MAGNIFICATION = ResultKey.series(
            "magnification",
            Measure.NUMBER,
            "Amplitude over the deflection that the exciting force would give at rest.");
    private static final ResultKey PHASE =
            ResultKey.series("phase", Measure.ANGLE, "How far the body lags the force, the unbalance or the base.");
    private static final ResultKey TRANSMISSIBILITY = ResultKey.series(
            "transmissibility",
            Measure.NUMBER,
            "Transmitted over exciting force, or the body's motion over the base's.");

    /** Below this magnification a resonance is too well damped to warn of. */
    private static final double WORRYING = 2;

    private final ResultKey amplitude;
    private final ResultKey relative;
    private final ResultKey resonant;
    private final ResultKey exciting;
    private final ResultKey transmitted;
    private final ResultKey curve;

    ForcedResults(Freedom freedom) {
        String load = freedom.loadWord();
        amplitude = ResultKey.number("amplitude", freedom.motion, "Steady amplitude, zero-to-peak.");
        relative = ResultKey.number(
                "relative.amplitude", freedom.motion, "Steady amplitude relative to the moving base, zero-to-peak.");
        resonant = ResultKey.number(
                "resonant.amplitude", freedom.motion, "Amplitude if driven at the natural frequency, zero-to-peak.");
        exciting = ResultKey.number("exciting." + load, freedom.load, "Exciting " + load + ", zero-to-peak.");
        transmitted = ResultKey.number(
                "transmitted." + load, freedom.load, "The " + load + " that spring and damper pass on, zero-to-peak.");
        curve = ResultKey.series("curve.amplitude", freedom.motion, "Zero-to-peak amplitude against frequency ratio.")
                .detail();
    }

    List<ResultKey> keys() {
        return Common.keys(List.of(
                DRIVING.all(),
                List.of(amplitude, relative, resonant, exciting, transmitted),
                Stream.of(RATIO, MAGNIFICATION, PHASE, TRANSMISSIBILITY)
                        .flatMap(key -> Stream.of(atSpeed(key), swept(key)))
                        .toList(),
                List.of(curve),
                ISOLATION.all()));
    }

    private static ResultKey atSpeed(ResultKey key) {
        return ResultKey.number(key.name(), key.measure(), key.meaning());
    }

    private static ResultKey swept(ResultKey key) {
        return ResultKey.series(
                        "curve." + key.name(),
                        key.measure(),
                        "Over a range of frequencies: "
                                + key.meaning().substring(0, 1).toLowerCase(Locale.ROOT)
                                + key.meaning().substring(1))
                .detail();
    }

    void steady(ReportBuilder report, Element model, Oscillator system, Forcing forcing) {
        double ratio = forcing.omega() / system.natural();

        boolean isBase = forcing.cause() == Forcing.Cause.BASE;

        DRIVING.put(report, forcing.omega());
        report.put(atSpeed(RATIO), ratio).put(amplitude, forcing.amplitude(system, ratio));
        if (isBase) {
            report.put(relative, forcing.stretch(system, ratio));
        }
        report.put(atSpeed(MAGNIFICATION).headline(!isBase), system.magnification(ratio))
                .put(atSpeed(PHASE), forcing.lag(system, ratio))
                .put(atSpeed(TRANSMISSIBILITY), system.transmissibility(ratio))
                .put(resonant, forcing.amplitude(system, 1));
        ISOLATION.put(report, Math.sqrt(2) * system.natural());
        Site site =
                forcing.source().site(forcing.cause() == Forcing.Cause.UNBALANCE ? Forcing.SPEED : Forcing.FREQUENCY);
        if (system.resonates(ratio)) {
            report.add(Resonance.UNBOUNDED
                    .at(site, "with no damping, the amplitude at the natural frequency is unbounded")
                    .withHint("add 'dampingRatio', or move away from " + FrequencyKeys.describe(system.natural())));
        } else if (Resonance.isNear(model, ratio, 1) && system.magnification(ratio) > WORRYING) {
            report.add(Resonance.near(site, "the forcing", forcing.omega(), "the natural frequency", system.natural()));
        }
    }

    void loads(ReportBuilder report, Oscillator system, Forcing forcing) {
        double ratio = forcing.omega() / system.natural();
        report.put(exciting.headline(forcing.cause() != Forcing.Cause.BASE), forcing.force(system, ratio))
                .put(
                        transmitted,
                        forcing.stretch(system, ratio)
                                * Math.hypot(system.stiffness(), system.damping() * forcing.omega()));
    }

    void curves(ReportBuilder report, Oscillator system, Optional<Forcing> forcing) {
        double ratio = forcing.map(given -> given.omega() / system.natural()).orElse(0.0);
        Domain ratios = Domain.interval(swept(RATIO).name(), Measure.NUMBER, 0, Math.max(3, 1.25 * ratio))
                .startingAt(ratio)
                .withBreaks(List.of(1.0, 3.0));
        report.input(swept(RATIO), ratios)
                .series(swept(MAGNIFICATION), ratios, peaked(system, system::magnification))
                .series(swept(TRANSMISSIBILITY), ratios, peaked(system, system::transmissibility))
                .series(swept(PHASE), ratios, r -> forcing.map(given -> given.lag(system, r))
                        .orElse(system.lag(r)))
                .add(Plot.of(
                        "Magnification and transmissibility",
                        ratios.name(),
                        swept(MAGNIFICATION).name(),
                        swept(TRANSMISSIBILITY).name()))
                .add(Plot.of("Phase lag", ratios.name(), swept(PHASE).name()));
        forcing.ifPresent(given -> report.series(curve, ratios, peaked(system, r -> given.amplitude(system, r)))
                .add(Plot.of("Amplitude, zero-to-peak", ratios.name(), curve.name())));
    }

    private static Signal peaked(Oscillator system, Signal response) {
        return system.dampingRatio() == 0 ? Resonance.unboundedAt(1, response) : response;
    }
}
