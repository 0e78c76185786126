package org.linkwork.analysis.engine.internal.flywheel;

import org.linkwork.core.geometry.Angles;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;

/** A fluctuation of energy known without a torque curve, and perhaps the power that goes with it. */
record StatedDemand(Element model, double fluctuation) implements Demand {
    static StatedDemand of(Element model) {
        if (model.has(FlywheelSchema.ENERGY_FLUCTUATION)) {
            return new StatedDemand(model, model.get(FlywheelSchema.ENERGY_FLUCTUATION));
        }
        double work = model.get(FlywheelSchema.POWER) * cycle(model) / Speeds.needMean(model);
        return new StatedDemand(model, model.get(FlywheelSchema.ENERGY_COEFFICIENT) * work);
    }

    @Override
    public void report(ReportBuilder report, Balance balance) {
        report.put(FlywheelResults.ENERGY_FLUCTUATION, fluctuation);
        if (!model.has(FlywheelSchema.POWER)) {
            Givens.none(model, "without a torque or 'power'", FlywheelSchema.CYCLE);
            return;
        }
        double power = model.get(FlywheelSchema.POWER);
        double torque = power / balance.meanSpeed().orElseGet(() -> Speeds.needMean(model));
        double work = torque * cycle(model);
        report.put(FlywheelResults.ENERGY_COEFFICIENT, fluctuation / work)
                .put(FlywheelResults.CYCLE, cycle(model))
                .put(FlywheelResults.MEAN_TORQUE, torque * Speeds.sense(model))
                .put(FlywheelResults.WORK, work)
                .put(FlywheelResults.POWER, power);
    }

    private static double cycle(Element model) {
        return model.find(FlywheelSchema.CYCLE).orElse(Angles.TURN);
    }
}
