package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** What sets a system moving at time 0: a release, a blow, or both. */
final class Disturbances {
    static final Property<Double> DURATION = Property.positive("duration", Measure.TIME, "How long the blow lasts.");
    static final Code SLOW_BLOW =
            Code.warning("slow-impulse", "A blow lasts too long beside the natural period to count as an impulse.");

    /** A square pulse of this part of a period gives 1.6 % less than an ideal impulse. */
    private static final double BRIEF = 0.1;

    final ElementSchema release;
    final ElementSchema impulse;
    private final Freedom freedom;

    Disturbances(Freedom freedom) {
        this.freedom = freedom;
        release = ElementSchema.of("release", "The state at time 0. With a forcing, it adds the starting transient.")
                .properties(freedom.displacement, freedom.velocity)
                .single()
                .build();
        impulse = ElementSchema.of("impulse", "A blow at time 0, taken as instantaneous.")
                .properties(freedom.impulse, freedom.blow, DURATION)
                .single()
                .build();
    }

    /** The state just after time 0; empty when nothing disturbs the system. */
    Optional<Oscillator.State> start(ReportBuilder report, Element model, Oscillator system) {
        Optional<Oscillator.State> released = model.child(release)
                .map(given -> new Oscillator.State(given.get(freedom.displacement), given.get(freedom.velocity)));
        Optional<Oscillator.State> struck =
                model.child(impulse).map(blow -> new Oscillator.State(0, size(report, blow, system) / system.mass()));
        return Stream.concat(released.stream(), struck.stream()).reduce(Oscillator.State::plus);
    }

    private double size(ReportBuilder report, Element blow, Oscillator system) {
        Givens.exactlyOne(blow, freedom.impulse, freedom.blow);
        if (blow.find(DURATION).orElse(0.0) > BRIEF * system.period()) {
            report.add(SLOW_BLOW
                    .at(
                            blow.site(DURATION),
                            "the blow lasts more than a tenth of the natural period, "
                                    + Measure.TIME.format(system.period()))
                    .withHint("taking it as an impulse overstates the motion"));
        }
        return blow.find(freedom.impulse).orElseGet(() -> blow.get(freedom.blow) * blow.get(DURATION));
    }
}
