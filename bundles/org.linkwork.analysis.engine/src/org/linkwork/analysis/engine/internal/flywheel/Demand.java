package org.linkwork.analysis.engine.internal.flywheel;

import java.util.Optional;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** What a flywheel has to even out. */
interface Demand {
    /** The demand a model states, if any. */
    static Optional<Demand> of(Element model) {
        boolean hasCurves = model.has(FlywheelSchema.TORQUE) || model.has(FlywheelSchema.LOAD);
        Optional<Element> punch = model.child(FlywheelSchema.PUNCH);
        Property<?>[] summaries = {
            FlywheelSchema.AREAS, FlywheelSchema.ENERGY_FLUCTUATION, FlywheelSchema.ENERGY_COEFFICIENT
        };
        if (!model.has(FlywheelSchema.AREAS)) {
            Givens.none(model, "without 'areas'", FlywheelSchema.TORQUE_SCALE, FlywheelSchema.ANGLE_SCALE);
        }
        if (punch.isPresent()) {
            Givens.none(model, "beside a punch", FlywheelSchema.TORQUE, FlywheelSchema.LOAD, FlywheelSchema.CYCLE);
            Givens.none(model, "beside a punch", summaries);
            return Optional.of(Punch.diagram(model, punch.get()));
        }
        if (hasCurves) {
            Givens.none(model, "beside a torque curve, which fixes it", summaries);
            Givens.none(model, "beside a torque curve, which fixes it", FlywheelSchema.POWER);
            return Optional.of(TorqueCurves.diagram(model));
        }
        if (Givens.atMost(1, model, summaries).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(model.has(FlywheelSchema.AREAS) ? Loops.of(model) : StatedDemand.of(model));
    }

    /** Greatest kinetic energy less the least, in J. */
    double fluctuation();

    /** Adds what is known of the demand, given what is known of the wheel. */
    void report(ReportBuilder report, Balance balance);
}
