package org.linkwork.analysis.drive.internal.brake;

import java.util.List;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Friction;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/**
 * A brake's force and torque with its drum turning one way.
 *
 * @param effort applied force per unit of braking torque; not positive when friction applies the brake by itself,
 *     and NaN when it does so and no one force holds it off
 */
record Braking(Element model, Rotation rotation, double effort) {
    static final Property<Double> RADIUS =
            Property.positive("radius", Measure.LENGTH, "Radius of the drum.").required();
    static final Property<Double> FORCE = Property.positive("force", Measure.FORCE, "Force applied to the lever.");
    static final List<Property<?>> PROPERTIES =
            List.of(RADIUS, Friction.REQUIRED, FORCE, Duty.TORQUE, Duty.POWER, Duty.SPEED);
    static final Code SELF_LOCKING = Code.warning(
            "self-locking", "Friction alone applies a brake, which then grabs with no force on its lever.");

    static List<ResultKey> keys(Rotation rotation) {
        return List.of(force(rotation), torque(rotation), power(rotation), locks(rotation));
    }

    boolean isSelfLocking() {
        return !(effort > 0);
    }

    double torque() {
        if (!model.has(FORCE)) {
            return Duty.torque(model);
        }
        return isSelfLocking() ? Double.POSITIVE_INFINITY : model.get(FORCE) / effort;
    }

    double force() {
        return model.find(FORCE).orElseGet(() -> torque() * effort);
    }

    void report(ReportBuilder report) {
        Givens.exactlyOne(model, FORCE, Duty.TORQUE, Duty.POWER);
        report.put(force(rotation), force()).put(torque(rotation), torque());
        model.find(Duty.SPEED)
                .ifPresent(speed -> report.put(power(rotation), speed == 0 ? 0 : torque() * Math.abs(speed)));
        report.put(locks(rotation), isSelfLocking());
        if (isSelfLocking()) {
            report.add(SELF_LOCKING
                    .at(model.site(), "the brake locks itself when the drum turns " + rotation.words())
                    .withHint("unless it is meant as a backstop, move the hinge or lower the friction"));
        }
    }

    private static ResultKey force(Rotation rotation) {
        return rotation.number("force", Measure.FORCE, "Force on the lever, negative when it must hold the brake off");
    }

    private static ResultKey torque(Rotation rotation) {
        return rotation.number("torque", Measure.TORQUE, "Size of the braking torque");
    }

    private static ResultKey power(Rotation rotation) {
        return rotation.number("power", Measure.POWER, "Power turned to heat");
    }

    private static ResultKey locks(Rotation rotation) {
        return rotation.flag("selfLocking", "Whether friction alone applies the brake");
    }
}
