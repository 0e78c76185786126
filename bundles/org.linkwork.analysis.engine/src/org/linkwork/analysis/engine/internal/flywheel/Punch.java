package org.linkwork.analysis.engine.internal.flywheel;

import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.engine.internal.Cycles;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Curve;
import org.linkwork.core.value.Range;

/** A press whose crank turns once for each cut, meeting a constant torque while it cuts. */
final class Punch {
    private Punch() {}

    static Diagram diagram(Element model, Element punch) {
        double energy = energy(punch);
        double period = period(model, punch, energy);
        double cut = Angles.TURN * cuttingPart(punch, period);
        Curve load = new Curve(angle -> angle < cut ? energy / cut : 0, false, List.of(cut), Optional.empty());
        double mean = energy / Angles.TURN;
        return new Diagram(
                model,
                Cycles.domain(Angles.TURN, load.breaks()),
                new Diagram.Torques(Curve.constant(mean), load, mean),
                Optional.of(period),
                List.of());
    }

    private static double energy(Element punch) {
        Givens.exactlyOne(punch, FlywheelSchema.ENERGY, FlywheelSchema.SPECIFIC_ENERGY, FlywheelSchema.STRENGTH);
        if (punch.has(FlywheelSchema.ENERGY)) {
            Givens.none(punch, "beside 'energy'", FlywheelSchema.HOLE);
            if (!punch.has(FlywheelSchema.STROKE)) {
                Givens.none(punch, "beside 'energy' and without 'stroke'", FlywheelSchema.PLATE);
            }
            return punch.get(FlywheelSchema.ENERGY);
        }
        double plate = punch.get(FlywheelSchema.PLATE);
        double sheared = Math.PI * punch.get(FlywheelSchema.HOLE) * plate;
        return sheared
                * punch.find(FlywheelSchema.SPECIFIC_ENERGY)
                        .orElseGet(() -> punch.get(FlywheelSchema.STRENGTH) * plate / 2);
    }

    private static double period(Element model, Element punch, double energy) {
        if (punch.has(FlywheelSchema.PERIOD)) {
            Givens.none(model, "beside the punch's 'period', which fixes it", FlywheelSchema.POWER);
            return punch.get(FlywheelSchema.PERIOD);
        }
        return model.find(FlywheelSchema.POWER)
                .map(power -> energy / power)
                .or(() -> Speeds.mean(model).map(speed -> Angles.TURN / speed))
                .orElseGet(() -> punch.get(FlywheelSchema.PERIOD));
    }

    private static double cuttingPart(Element punch, double period) {
        Property<?> given =
                Givens.exactlyOne(punch, FlywheelSchema.STROKE, FlywheelSchema.DURATION, FlywheelSchema.OVER);
        if (punch.has(FlywheelSchema.STROKE)) {
            double plate = punch.get(FlywheelSchema.PLATE);
            Range.atLeast(plate).require(punch.get(FlywheelSchema.STROKE), Measure.LENGTH, punch.site(given));
            return plate / (2 * punch.get(FlywheelSchema.STROKE));
        }
        if (punch.has(FlywheelSchema.DURATION)) {
            return Range.open(0, period).require(punch.get(FlywheelSchema.DURATION), Measure.TIME, punch.site(given))
                    / period;
        }
        return Range.open(0, Angles.TURN).require(punch.get(FlywheelSchema.OVER), Measure.ANGLE, punch.site(given))
                / Angles.TURN;
    }
}
