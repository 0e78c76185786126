package org.linkwork.analysis.engine.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.analysis.engine.internal.Cycles;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Curve;
import org.linkwork.core.value.Law;
import org.linkwork.core.value.Periods;

/**
 * Gauge pressure on the two sides of a piston against crank angle.
 *
 * @param cycle the crank angle after which both repeat
 * @param note how constant pressures were understood, when that needs saying
 */
record Gas(Curve cover, Curve crankSide, double cycle, Optional<String> note) {
    static final Code DATUM_UNUSED = Code.warning(
            "absolute-unused", "An engine says whether its pressures are absolute, but has none that this applies to.");

    /** A warning when 'absolute' is written and changes nothing, unless it merely agrees with an ideal cycle. */
    static Optional<Diagnostic> unusedDatum(Element model) {
        boolean isIdeal = model.child(EngineSchema.CYCLE).isPresent();
        if (!model.has(EngineSchema.ABSOLUTE)
                || model.has(EngineSchema.PRESSURE)
                || model.has(EngineSchema.BACK_PRESSURE)
                || isIdeal && model.get(EngineSchema.ABSOLUTE)) {
            return Optional.empty();
        }
        return Optional.of(DATUM_UNUSED
                .at(model.site(EngineSchema.ABSOLUTE), "'absolute' has no effect without 'pressure' or 'backPressure'")
                .withHint(isIdeal ? "the pressures of an ideal cycle are always absolute" : "drop it"));
    }

    static Gas of(Element model, SliderCrank geometry) {
        double cycle = cycle(model);
        boolean isDouble = model.get(EngineSchema.ACTING) == EngineSchema.Acting.DOUBLE;
        Curve back = gauge(model, EngineSchema.BACK_PRESSURE, cycle);
        boolean mirrors = isDouble && !model.has(EngineSchema.BACK_PRESSURE);
        Optional<Element> ideal = model.child(EngineSchema.CYCLE);
        if (ideal.isPresent()) {
            Givens.none(model, "beside an ideal cycle", EngineSchema.PRESSURE);
            double ambient = model.get(EngineSchema.AMBIENT);
            IdealCycle law = new IdealCycle(ideal.get(), ambient, cycle);
            Curve crankSide = mirrors ? law.side(geometry, false, ambient) : back;
            return new Gas(law.side(geometry, true, ambient), crankSide, cycle, Optional.empty());
        }
        Curve cover = gauge(model, EngineSchema.PRESSURE, cycle);
        if (!cover.isConstant() || !back.isConstant()) {
            return new Gas(cover, mirrors ? halfTurnLater(cover) : back, cycle, Optional.empty());
        }
        if (isDouble) {
            Curve admitted = valved(cover.at(0), back.at(0));
            String note = "The two constant pressures change sides at each dead centre.";
            return new Gas(admitted, halfTurnLater(admitted), cycle, Optional.of(note));
        }
        Optional<String> note = model.find(EngineSchema.PRESSURE)
                .map(law -> "The constant pressure acts on every stroke, so it does no work over a cycle.");
        return new Gas(cover, back, cycle, note);
    }

    private static double cycle(Element model) {
        boolean isLong = model.child(EngineSchema.CYCLE).isPresent()
                || Stream.of(EngineSchema.PRESSURE, EngineSchema.BACK_PRESSURE)
                        .flatMap(property -> model.find(property).stream())
                        .anyMatch(law -> Periods.length(Cycles.curve(law)) > 3 * Math.PI);
        int strokes = model.find(EngineSchema.STROKES).orElse(isLong ? 4 : 2);
        if (strokes == 3) {
            throw Codes.OUT_OF_RANGE
                    .at(model.site(EngineSchema.STROKES), "'strokes' must be 2 or 4, not 3")
                    .fault();
        }
        return strokes * Math.PI;
    }

    private static Curve gauge(Element model, Property<Law> property, double cycle) {
        if (!model.has(property)) {
            return Curve.constant(0);
        }
        Curve given = Cycles.curve(model.get(property));
        if (given.span().isPresent() && !Periods.fills(given, cycle)) {
            String message = "'" + property.name() + "' covers " + Measure.ANGLE.format(Periods.length(given))
                    + ", but a " + (cycle > Angles.TURN ? "four" : "two") + "-stroke cycle is "
                    + Measure.ANGLE.format(cycle);
            throw Cycles.WRONG_CYCLE
                    .at(model.site(property), message)
                    .withHint("give rows for one whole cycle, or change 'strokes'")
                    .fault();
        }
        double ambient = model.get(EngineSchema.AMBIENT);
        double datum = model.get(EngineSchema.ABSOLUTE) ? ambient : 0;
        Curve curve = Periods.repeating(given, cycle);
        Curve gauge = new Curve(a -> curve.at(a) - datum, curve.isConstant(), curve.breaks(), Optional.empty());
        Signal absolute = angle -> gauge.at(angle) + ambient;
        Extreme least = absolute.min(Cycles.domain(cycle, gauge.breaks()));
        if (least.value() < -1e-9 * ambient) {
            String message = "'" + property.name() + "' falls " + Measure.PRESSURE.format(-least.value())
                    + " below a perfect vacuum at " + Measure.ANGLE.format(least.input());
            throw Codes.IMPOSSIBLE_DATA.at(model.site(property), message).fault();
        }
        return gauge;
    }

    private static Curve valved(double admission, double exhaust) {
        return new Curve(
                angle -> Periods.phase(angle, Angles.TURN) < Math.PI ? admission : exhaust,
                false,
                List.of(),
                Optional.empty());
    }

    private static Curve halfTurnLater(Curve curve) {
        List<Double> breaks = Cycles.shifted(curve.breaks(), List.of(Math.PI));
        return new Curve(angle -> curve.at(angle - Math.PI), false, breaks, Optional.empty());
    }
}
