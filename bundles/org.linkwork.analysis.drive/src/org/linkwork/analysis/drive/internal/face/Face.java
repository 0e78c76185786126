package org.linkwork.analysis.drive.internal.face;

import org.linkwork.analysis.drive.internal.Charts;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Property;

/**
 * A rubbing ring between two radii.
 *
 * @param halfAngle between the face and the axis; 90 deg when flat
 */
record Face(double inner, double outer, double halfAngle) {
    static final double FLAT = Math.PI / 2;

    static final Property<Double> PRESSURE =
            Property.positive("pressure", Measure.PRESSURE, "Greatest pressure on a face.");
    static final Property<Theory> THEORY =
            Property.choice("theory", Theory.class, "How pressure is spread over a face.");
    static final ResultKey PRESSURE_RESULT =
            ResultKey.number("pressure", Measure.PRESSURE, "Greatest pressure on a face.");
    static final ResultKey RADIUS = ResultKey.series("faceRadius", Measure.LENGTH, "Radii across a face.")
            .detail();
    static final ResultKey SPREAD = ResultKey.series(
                    "facePressure", Measure.PRESSURE, "Pressure on a face against radius.")
            .detail();

    /** Friction torque per unit of axial force and of the coefficient. */
    double arm(Theory theory) {
        double mean = theory == Theory.UNIFORM_WEAR
                ? (inner + outer) / 2
                : 2 * (inner * inner + inner * outer + outer * outer) / (3 * (inner + outer));
        return mean / Math.sin(halfAngle);
    }

    /** Axial force per unit of the greatest pressure. */
    double area(Theory theory) {
        return area(theory, inner);
    }

    /** Reports the greatest pressure under an axial force, and plots its spread. */
    void report(ReportBuilder report, Theory theory, double force) {
        report.put(PRESSURE_RESULT, force / area(theory));
        // A worn pivot's pressure is unbounded at its centre, so the plot stops short of it.
        double from = inner > 0 ? inner : outer / 20;
        Charts.curve(
                report,
                "Pressure across the face",
                Charts.axis(report, RADIUS, from, outer, from),
                SPREAD,
                radius -> force / area(theory, radius));
    }

    private double area(Theory theory, double radius) {
        return Math.PI * (outer - inner) * (theory == Theory.UNIFORM_WEAR ? 2 * radius : inner + outer);
    }
}
