package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Analysis;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;

/** Solves a system with one freedom. */
final class OscillatorAnalysis implements Analysis {
    private static final ResultKey INPUT =
            ResultKey.series("input", Measure.TIME, "Time.").detail();

    private final Freedom freedom;
    private final Disturbances disturbances;
    private final NaturalResults natural;
    private final ForcedResults forced;
    private final ResultKey free;
    private final ResultKey displacement;
    private final ResultKey velocity;
    private final ResultKey acceleration;
    private final ResultKey base;

    OscillatorAnalysis(Freedom freedom) {
        this.freedom = freedom;
        disturbances = new Disturbances(freedom);
        natural = new NaturalResults(freedom);
        forced = new ForcedResults(freedom);
        free = ResultKey.number(
                "free.amplitude", freedom.motion, "Zero-to-peak envelope of the free motion at time 0.");
        displacement = ResultKey.series("displacement", freedom.motion, "Displacement from equilibrium.");
        velocity = ResultKey.series("velocity", freedom.rate, "Velocity.");
        acceleration = ResultKey.series(
                "acceleration", freedom.pick(Measure.ACCELERATION, Measure.ANGULAR_ACCELERATION), "Acceleration.");
        base = ResultKey.series("base.displacement", freedom.motion, "Displacement of a moving base.")
                .detail();
    }

    List<ElementSchema> disturbances() {
        return List.of(disturbances.release, disturbances.impulse);
    }

    List<ResultKey> keys() {
        return Common.keys(List.of(
                natural.keys(), forced.keys(), List.of(free, INPUT, displacement, velocity, acceleration, base)));
    }

    @Override
    public Report analyze(Element model) {
        SpringNetwork springs = new SpringNetwork(freedom, model);
        Optional<Forcing> forcing = Forcing.read(freedom, model);
        Tuning tuning = new Tuning(freedom, model, springs, forcing);
        Oscillator system = tuning.solve();
        ReportBuilder report = new ReportBuilder();
        natural.report(report, model, system, springs);
        if (tuning.fixesMass()) {
            natural.sizes(report, system, springs);
            forcing.ifPresent(given -> forced.loads(report, system, given));
        }
        if (forcing.isPresent()) {
            requirePartOf(system, forcing.get().source());
            forced.steady(report, model, system, forcing.get());
        } else {
            Givens.none(model, "without a forcing", Resonance.MARGIN);
        }
        Optional<Oscillator.State> start = disturbances.start(report, model, system);
        History history = new History(model, system, forcing, start);
        report.input(INPUT, history.time());
        if (start.isPresent()) {
            report.put(free.headline(system.oscillates()), history.freeAmplitude());
        }
        boolean moves = start.isPresent() || forcing.isPresent();
        if (moves) {
            motion(report, history, forcing);
        }
        forced.curves(report, system, forcing);
        OscillatorSketch sketch = new OscillatorSketch(freedom, system, springs, forcing, tuning.fixesMass());
        return report.add(moves ? sketch.following(history) : sketch.swinging(history.time()))
                .build();
    }

    private void motion(ReportBuilder report, History history, Optional<Forcing> forcing) {
        Domain time = history.time();
        report.series(displacement, time, instant -> history.at(instant).x())
                .series(velocity, time, instant -> history.at(instant).v())
                .series(acceleration, time, history::acceleration)
                .note(Resonance.AMPLITUDE_NOTE);
        List<String> plotted = new ArrayList<>(List.of(displacement.name()));
        if (forcing.filter(given -> given.cause() == Forcing.Cause.BASE).isPresent()) {
            report.series(base, time, history::base);
            plotted.add(base.name());
        }
        report.add(new Plot(time.isPeriodic() ? "Steady motion" : "Motion from the start", time.name(), plotted));
    }

    private static void requirePartOf(Oscillator system, Element shaker) {
        if (shaker.find(Forcing.MASS).orElse(0.0) > system.mass() * (1 + Common.NOISE)) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(
                            shaker.site(Forcing.MASS),
                            "the moving mass is more than the machine's " + Measure.MASS.format(system.mass()))
                    .withHint("the model's 'mass' is the whole, with its moving parts")
                    .fault();
        }
    }
}
