package org.linkwork.analysis.drive.internal.face;

import java.util.List;
import java.util.stream.Stream;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Friction;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** What plate and cone clutches share: an axial force on some pairs of faces carries a torque. */
record Clutch(Element model, Face face, double pairs) {
    static final Property<Double> FORCE =
            Property.positive("force", Measure.FORCE, "Axial force that holds the clutch engaged.");
    static final Property<Theory> THEORY = Face.THEORY.orElse(Theory.UNIFORM_WEAR, "uniformWear");

    static final List<Property<?>> PROPERTIES =
            List.of(Friction.REQUIRED, THEORY, FORCE, Face.PRESSURE, Duty.TORQUE, Duty.POWER, Duty.SPEED);
    static final ResultKey FORCE_RESULT =
            ResultKey.number("force", Measure.FORCE, "Axial force on the engaged clutch.");
    static final ResultKey INNER = ResultKey.number("innerRadius", Measure.LENGTH, "Inner radius of the faces.");
    static final ResultKey OUTER = ResultKey.number("outerRadius", Measure.LENGTH, "Outer radius of the faces.");

    /** Whether both the clamping and the duty are given, which leaves a dimension to find. */
    static boolean isSized(Element model) {
        boolean isClamped = !Givens.atMost(1, model, FORCE, Face.PRESSURE).isEmpty();
        return Duty.isGiven(model) && isClamped;
    }

    static List<ResultKey> keys(ResultKey... own) {
        return Stream.concat(
                        Stream.of(
                                FORCE_RESULT,
                                Duty.TORQUE_RESULT,
                                Duty.POWER_RESULT,
                                INNER,
                                OUTER,
                                Face.PRESSURE_RESULT,
                                Face.RADIUS,
                                Face.SPREAD),
                        Stream.of(own))
                .toList();
    }

    double force() {
        if (model.has(FORCE)) {
            return model.get(FORCE);
        }
        return model.has(Face.PRESSURE)
                ? model.get(Face.PRESSURE) * face.area(model.get(THEORY))
                : Duty.torque(model) / arm();
    }

    /** The torque at which it slips. */
    double torque() {
        return force() * arm();
    }

    ReportBuilder report() {
        ReportBuilder report = new ReportBuilder().put(FORCE_RESULT, force());
        Duty.report(report, model, torque());
        if (face.outer() > face.inner()) {
            face.report(report.put(INNER, face.inner()).put(OUTER, face.outer()), model.get(THEORY), force());
        }
        return report;
    }

    private double arm() {
        return pairs * model.get(Friction.REQUIRED) * face.arm(model.get(THEORY));
    }
}
