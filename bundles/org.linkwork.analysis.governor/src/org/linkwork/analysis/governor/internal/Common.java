package org.linkwork.analysis.governor.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** Properties and rules that governors share. */
final class Common {
    static final Property<Double> BALL = Property.positive("ball", Measure.MASS, "Mass of each of the two balls.");
    static final Property<Double> SLEEVE =
            Property.notNegative("sleeve", Measure.MASS, "Mass of the sleeve with its central load.");
    static final Property<Double> FRICTION = Property.notNegative(
                    "friction", Measure.FORCE, "Friction force at the sleeve.")
            .orElse(0.0, "0");

    static final Property<Double> MIN_RADIUS =
            Property.positive("minRadius", Measure.LENGTH, "Radius at the lower stop.");
    static final Property<Double> MAX_RADIUS =
            Property.positive("maxRadius", Measure.LENGTH, "Radius at the upper stop.");
    static final Property<Double> MIN_SPEED =
            Property.positive("minSpeed", Measure.ANGULAR_SPEED, "Speed at the lower stop, without friction.");
    static final Property<Double> MAX_SPEED =
            Property.positive("maxSpeed", Measure.ANGULAR_SPEED, "Speed at the upper stop, without friction.");
    static final Property<Double> LIFT =
            Property.positive("lift", Measure.LENGTH, "Travel of the sleeve between its stops.");
    static final Property<Double> RADIUS = Property.positive("radius", Measure.LENGTH, "Radius at the working point.")
            .otherwise("the lower stop");
    static final Property<Double> SPEED = Property.number(
            "speed", Measure.ANGULAR_SPEED, "Speed at the working point, without friction; its sign does not matter.");
    static final Property<Double> CHANGE = Property.number(
                    "speedChange",
                    Measure.FRACTION,
                    new Range(0, false, 1, true),
                    "Sudden rise of speed for which effort and power are given.")
            .orElse(0.01, "1 %");

    private Common() {}

    /** The travel with its working point: at the radius written, or else at the speed written. */
    static Travel working(Element model, Governor governor, Travel travel) {
        if (model.has(RADIUS)) {
            double radius = model.get(RADIUS);
            if (radius < travel.low() * (1 - 1e-9) || radius > travel.high() * (1 + 1e-9)) {
                throw impossible(
                        model,
                        RADIUS,
                        "the governor does not reach this radius",
                        "it moves from " + span(travel.low(), travel.high()));
            }
            return travel.workingAt(Math.max(travel.low(), Math.min(travel.high(), radius)));
        }
        return model.has(SPEED) ? travel.workingAt(floatsAt(model, SPEED, governor, travel)) : travel;
    }

    /** The position at which the governor floats at the speed written, a stable one if there is one. */
    static double floatsAt(Element model, Property<Double> speed, Governor governor, Travel travel) {
        double target = Math.abs(model.get(speed));
        return travel.find(governor::speed, target).orElseThrow(() -> {
            DoubleSummaryStatistics speeds =
                    Arrays.stream(travel.samples()).map(governor::speed).summaryStatistics();
            boolean isSlow = target < speeds.getMin();
            String slow = travel.hasStops()
                    ? "the balls do not leave the lower stop at this speed"
                    : "the balls do not lift at this speed";
            return impossible(
                    model,
                    speed,
                    isSlow ? slow : "the balls are fully out at this speed",
                    (isSlow ? "they float from " : "they float up to ")
                            + Measure.SHAFT_SPEED.format(isSlow ? speeds.getMin() : speeds.getMax()));
        });
    }

    static Travel stops(Element model, Property<?> upper, double low, double high) {
        if (high <= low) {
            throw impossible(
                    model,
                    upper,
                    "the upper stop must lie outside the lower one",
                    "they are at radii " + span(low, high));
        }
        return Travel.between(low, high);
    }

    /** Two radii, for a message. */
    static String span(double from, double to) {
        return Measure.LENGTH.format(from) + " to " + Measure.LENGTH.format(to);
    }

    static ModelFault impossible(Element model, Property<?> property, String message, String hint) {
        return Codes.IMPOSSIBLE_DATA
                .at(model.site(property), message)
                .withHint(hint)
                .fault();
    }
}
