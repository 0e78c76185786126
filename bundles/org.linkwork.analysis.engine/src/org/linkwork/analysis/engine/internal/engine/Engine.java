package org.linkwork.analysis.engine.internal.engine;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.linkwork.analysis.engine.internal.Cycles;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Signal;
import org.linkwork.core.schema.Element;

/**
 * Equal cylinders on one crankshaft.
 *
 * @param lags the crank angle at which each cylinder starts its cycle
 */
record Engine(Cylinder cylinder, List<Double> lags, double speed, double start, double ambient) {
    static Engine of(Element model) {
        Cylinder cylinder = new Cylinder(model);
        return new Engine(
                cylinder,
                lags(model, cylinder.gas().cycle()),
                model.get(EngineSchema.SPEED),
                model.get(EngineSchema.START),
                model.get(EngineSchema.AMBIENT));
    }

    double cycle() {
        return cylinder.gas().cycle();
    }

    Domain domain() {
        return Cycles.domain(cycle(), Cycles.shifted(cylinder.breaks(), lags)).startingAt(start);
    }

    /** Of the first cylinder. */
    Cylinder.Loads loads(double angle) {
        return cylinder.loads(angle, speed);
    }

    /** A function of one cylinder's own crank angle, summed over all cylinders. */
    Signal summed(DoubleUnaryOperator each) {
        return angle -> {
            double sum = 0;
            for (double lag : lags) {
                sum += each.applyAsDouble(angle - lag);
            }
            return sum;
        };
    }

    private static List<Double> lags(Element model, double cycle) {
        if (!model.has(EngineSchema.FIRING)) {
            return Cycles.evenly(model.get(EngineSchema.CYLINDERS), cycle);
        }
        List<Double> lags = model.get(EngineSchema.FIRING);
        Site site = model.site(EngineSchema.FIRING);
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
