package org.linkwork.analysis.governor.internal;

import java.util.stream.Stream;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** Finds the travel of a Watt, Porter or Proell governor from radii, arm angles, speeds or lift. */
final class PendulumStops {
    private static final Range ACUTE = Range.open(0, Math.PI / 2);

    static final Property<Double> MIN_ANGLE =
            Property.number("minAngle", Measure.ANGLE, ACUTE, "Angle of the upper arms to the axis at the lower stop.");
    static final Property<Double> MAX_ANGLE =
            Property.number("maxAngle", Measure.ANGLE, ACUTE, "Angle of the upper arms to the axis at the upper stop.");

    private static final Property<?>[] LOWER = {Common.MIN_RADIUS, MIN_ANGLE, Common.MIN_SPEED};
    private static final Property<?>[] UPPER = {Common.MAX_RADIUS, MAX_ANGLE, Common.MAX_SPEED, Common.LIFT};

    private PendulumStops() {}

    static Travel travel(Element model, Pendulum governor) {
        Arms arms = governor.arms();
        Travel reach = arms.clearReach();
        if (Stream.concat(Stream.of(LOWER), Stream.of(UPPER)).noneMatch(model::has)
                && (model.has(Common.RADIUS) || model.has(Common.SPEED))) {
            return around(arms, Common.working(model, governor, reach).working());
        }
        Givens.exactlyOne(model, LOWER);
        Property<?> upper = Givens.exactlyOne(model, UPPER);
        double low = model.has(Common.MIN_SPEED)
                ? Common.floatsAt(model, Common.MIN_SPEED, governor, reach)
                : placed(model, arms, Common.MIN_RADIUS, MIN_ANGLE);
        Travel above = Travel.between(low, reach.high());
        double high;
        if (upper == Common.LIFT) {
            high = above.rise(governor::sleeveHeight, governor.sleeveHeight(low) + model.get(Common.LIFT))
                    .orElseThrow(() -> Common.impossible(
                            model,
                            upper,
                            "the arms cannot lift the sleeve so far",
                            "it rises less than "
                                    + Measure.LENGTH.format(
                                            governor.sleeveHeight(reach.high()) - governor.sleeveHeight(low))));
        } else if (upper == Common.MAX_SPEED) {
            high = Common.floatsAt(model, Common.MAX_SPEED, governor, above);
        } else {
            high = placed(model, arms, Common.MAX_RADIUS, MAX_ANGLE);
        }
        return Common.working(model, governor, Common.stops(model, upper, low, high));
    }

    /** Most of the reach on each side of a working point, for the plots of a governor with no stops. */
    private static Travel around(Arms arms, double working) {
        Travel reach = arms.reach();
        double clear = arms.clearReach().low();
        double low = working - 0.6 * (working - reach.low());
        return Travel.withoutStops(low > clear ? low : (clear + working) / 2, working + 0.8 * (reach.high() - working))
                .workingAt(working);
    }

    /** The elbow radius written as a radius or as an angle. */
    static double placed(Element model, Arms arms, Property<Double> radius, Property<Double> angle) {
        return model.has(angle)
                ? reached(model, arms, angle, arms.upperOffset() + arms.upper() * Math.sin(model.get(angle)))
                : reached(model, arms, radius, model.get(radius));
    }

    static double reached(Element model, Arms arms, Property<?> property, double position) {
        Travel reach = arms.reach();
        if (position < reach.low() || position > reach.high()) {
            throw Common.impossible(
                    model,
                    property,
                    "the arms do not reach a radius of " + Measure.LENGTH.format(position),
                    "it must lie inside "
                            + Common.span(Math.rint(reach.low() * 1e7) / 1e7, reach.high())
                            + (arms.lowerOffset() + arms.lower() < arms.upperOffset() + arms.upper()
                                    ? "; a longer 'lowerArm' reaches further"
                                    : ""));
        }
        return position;
    }
}
