package org.linkwork.analysis.drive.internal;

import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** The speed of a shaft and what it carries, given as a torque or as a power. */
public final class Duty {
    public static final Property<Double> SPEED =
            Property.number("speed", Measure.ANGULAR_SPEED, "Speed of the shaft, counter-clockwise positive.");
    public static final Property<Double> TORQUE = Property.positive("torque", Measure.TORQUE, "Size of the torque.");
    public static final Property<Double> POWER =
            Property.positive("power", Measure.POWER, "Power, in place of the torque; it needs a speed.");

    public static final ResultKey SPEED_RESULT =
            ResultKey.number("speed", Measure.ANGULAR_SPEED, "Speed of the shaft.");
    public static final ResultKey TORQUE_RESULT = ResultKey.number("torque", Measure.TORQUE, "Size of the torque.");
    public static final ResultKey POWER_RESULT =
            ResultKey.number("power", Measure.POWER, "Torque times speed, when the speed is known.");

    private Duty() {}

    public static boolean isGiven(Element model) {
        return !Givens.atMost(1, model, TORQUE, POWER).isEmpty();
    }

    /** The torque written, or the one that carries the power at the model's own speed. */
    public static double torque(Element model) {
        Givens.exactlyOne(model, TORQUE, POWER);
        return model.has(TORQUE) ? model.get(TORQUE) : model.get(POWER) / Math.abs(running(model, SPEED));
    }

    /** A speed that something is divided by. */
    public static double running(Element element, Property<Double> speed) {
        if (element.get(speed) == 0) {
            throw Codes.OUT_OF_RANGE
                    .at(element.site(speed), "'" + speed.name() + "' must not be 0 here")
                    .fault();
        }
        return element.get(speed);
    }

    /** Reports the torque and, when the model has a speed, the power. */
    public static void report(ReportBuilder report, Element model, double torque) {
        report.put(TORQUE_RESULT, torque);
        model.find(SPEED).ifPresent(speed -> report.put(POWER_RESULT, torque * Math.abs(speed)));
    }

    /** Reports speed, torque and power from the torque and whichever of speed and power is written. */
    public static double complete(ReportBuilder report, Element model, double torque) {
        double speed = model.has(SPEED) ? model.get(SPEED) : model.get(POWER) / torque;
        report.put(SPEED_RESULT, speed).put(TORQUE_RESULT, torque).put(POWER_RESULT, torque * Math.abs(speed));
        return speed;
    }
}
