package org.linkwork.analysis.drive.internal.dynamometer;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.linkwork.analysis.drive.internal.Charts;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.analysis.drive.internal.Turning;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** A dynamometer's straight line from its reading to the torque: {@code gain * (reading - zero)}. */
record Calibration(double gain, double zero) {
    static final String RULE =
            "Give two of the reading (or `torque`), `speed` and `power`, or the reading or torque alone. ";
    static final List<Property<?>> PROPERTIES = List.of(Duty.TORQUE, Duty.SPEED, Duty.POWER);

    private static final ResultKey TRIAL_TORQUE = ResultKey.series(
                    "trialTorque", Measure.TORQUE, "Torque against the dynamometer's reading.")
            .detail();

    static List<ResultKey> keys(ResultKey reading, ResultKey... own) {
        return Stream.concat(
                        Stream.of(
                                reading,
                                Duty.SPEED_RESULT,
                                Duty.TORQUE_RESULT,
                                Duty.POWER_RESULT,
                                Turning.INPUT,
                                trial(reading),
                                TRIAL_TORQUE),
                        Stream.of(own))
                .toList();
    }

    /**
     * Works from the reading to the power or back.
     *
     * @param written the property that holds the reading, if the model has one
     * @param value that reading, asked for only when it is written
     */
    double torque(Element model, Property<Double> written, ToDoubleFunction<Element> value) {
        Givens.atMost(1, model, written, Duty.TORQUE);
        Givens.atMost(2, model, written, Duty.TORQUE, Duty.SPEED, Duty.POWER);
        if (model.has(written)) {
            double torque = gain * (value.applyAsDouble(model) - zero);
            if (torque <= 0) {
                throw Sizing.impossible(
                        model,
                        written,
                        "this reading leaves no torque to measure",
                        "it must exceed the spring's pull or the tare");
            }
            return torque;
        }
        if (!model.has(Duty.TORQUE)) {
            Givens.exactlyOne(model, written, Duty.TORQUE, Duty.POWER);
        }
        return model.has(Duty.TORQUE) ? model.get(Duty.TORQUE) : Duty.torque(model);
    }

    ReportBuilder report(Element model, ResultKey key, double torque, DoubleFunction<Scene> scenes) {
        double reading = zero + torque / gain;
        ReportBuilder report = new ReportBuilder().put(key, reading);
        if (model.has(Duty.SPEED) || model.has(Duty.POWER)) {
            Duty.complete(report, model, torque);
        } else {
            report.put(Duty.TORQUE_RESULT, torque);
        }
        Turning.animate(report, "Dynamometer", 1, scenes);
        Domain readings = Charts.axis(report, trial(key), zero, 2 * reading - zero, reading);
        Charts.curve(report, "Calibration", readings, TRIAL_TORQUE, other -> gain * (other - zero));
        return report;
    }

    private static ResultKey trial(ResultKey reading) {
        return ResultKey.series(
                        "trialReading", reading.measure(), "Readings from no torque to twice the torque measured.")
                .detail();
    }
}
