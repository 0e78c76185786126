package org.linkwork.analysis.engine.internal.engine;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.linkwork.analysis.engine.internal.Cycles;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;
import org.linkwork.core.schema.Element;

/**
 * Equal cylinders on one crankshaft.
 *
 * @param lags the crank angle at which each cylinder starts its cycle
 */
record Engine(Cylinder cylinder, List<Double> lags, Domain domain, double speed, double ambient) {
    private static final int MOST_FIRINGS = 500;
    /** Rows times cylinders: the torque is summed over all cylinders between each two rows of any of them. */
    private static final int MOST_TERMS = 1_000_000;

    /** A signal that takes all its values within a domain that is quicker to search than the engine's. */
    private record Searched(Signal signal, Domain enough) implements Signal {
        @Override
        public double at(double angle) {
            return signal.at(angle);
        }

        @Override
        public Extreme min(Domain whole) {
            return signal.min(enough);
        }

        @Override
        public Extreme max(Domain whole) {
            return signal.max(enough);
        }
    }

    static Engine of(Element model) {
        Cylinder cylinder = new Cylinder(model);
        List<Double> lags = lags(model, cylinder.gas().cycle());
        return new Engine(
                cylinder,
                lags,
                domain(model, cylinder, lags).startingAt(model.get(EngineSchema.START)),
                model.get(EngineSchema.SPEED),
                model.get(EngineSchema.AMBIENT));
    }

    double cycle() {
        return cylinder.gas().cycle();
    }

    /** Of the first cylinder. */
    Cylinder.Loads loads(double angle) {
        return cylinder.loads(angle, speed);
    }

    /** A function of the first cylinder alone, whose extremes need no search beside the other cylinders' rows. */
    Signal alone(Signal signal) {
        return new Searched(signal, cylinder.domain());
    }

    /** A function of one cylinder's own crank angle, summed over all cylinders. */
    Signal summed(DoubleUnaryOperator each) {
        Signal signal = angle -> {
            double sum = 0;
            for (double lag : lags) {
                sum += each.applyAsDouble(angle - lag);
            }
            return sum;
        };
        if (lags.size() == 1 || !lags.equals(Cycles.evenly(lags.size(), cycle()))) {
            return signal;
        }
        // With even firing the sum repeats. Going a little past one interval takes in both sides of a jump at its end.
        double end = 1.01 * lags.get(1);
        return new Searched(
                signal, Domain.interval(domain.name(), Measure.ANGLE, 0, end).withBreaks(domain.breaks()));
    }

    /** Rows of different cylinders that fall at one angle count once. */
    private static Domain domain(Element model, Cylinder cylinder, List<Double> lags) {
        Site site = model.site(model.has(EngineSchema.FIRING) ? EngineSchema.FIRING : EngineSchema.CYLINDERS);
        Domain own = cylinder.domain();
        limit(own, lags.size(), site);
        List<Double> rows = Stream.concat(Stream.of(0.0), own.breaks().stream()).toList();
        Domain all = Cycles.domain(own.high(), Cycles.shifted(rows, lags));
        limit(all, lags.size(), site);
        return all;
    }

    private static void limit(Domain domain, int cylinders, Site site) {
        double rows = domain.breaks().size() + 1;
        Cycles.limitRows(rows, site);
        if (rows * cylinders > MOST_TERMS) {
            String message = "an engine of " + cylinders + " cylinders can have at most " + MOST_TERMS / cylinders
                    + " angles in its cycle at which any cylinder has a dead centre or a row of its table";
            throw Codes.LIMIT_EXCEEDED
                    .at(site, message)
                    .withHint("use fewer rows, or a step between them that divides the firing interval")
                    .fault();
        }
    }

    private static List<Double> lags(Element model, double cycle) {
        if (!model.has(EngineSchema.FIRING)) {
            return Cycles.evenly(model.get(EngineSchema.CYLINDERS), cycle);
        }
        List<Double> lags = model.get(EngineSchema.FIRING);
        Site site = model.site(EngineSchema.FIRING);
        if (lags.size() > MOST_FIRINGS) {
            throw Codes.LIMIT_EXCEEDED
                    .at(site, "'firing' can list at most " + MOST_FIRINGS + " cylinders")
                    .fault();
        }
        if (lags.isEmpty() || lags.get(0) != 0) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(site, "'firing' must begin with 0: crank angles count from the first cylinder's")
                    .fault();
        }
        if (model.has(EngineSchema.CYLINDERS) && model.get(EngineSchema.CYLINDERS) != lags.size()) {
            String message = "'firing' lists " + Phrases.count(lags.size(), "angle") + " for "
                    + Phrases.count(model.get(EngineSchema.CYLINDERS), "cylinder");
            throw Codes.IMPOSSIBLE_DATA.at(site, message).fault();
        }
        if (Collections.max(lags) >= cycle) {
            String message = "a cylinder fires at " + Measure.ANGLE.format(Collections.max(lags))
                    + ", but the cycle ends at " + Measure.ANGLE.format(cycle);
            throw Cycles.WRONG_CYCLE.at(site, message).fault();
        }
        return lags;
    }
}
