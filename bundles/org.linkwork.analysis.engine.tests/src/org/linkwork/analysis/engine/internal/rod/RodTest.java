package org.linkwork.analysis.engine.internal.rod;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.linkwork.analysis.engine.internal.Reports.assertClose;
import static org.linkwork.analysis.engine.internal.Reports.number;

import org.junit.jupiter.api.Test;
import org.linkwork.analysis.engine.internal.Reports;
import org.linkwork.core.report.Report;
import org.linkwork.core.schema.ElementBuilder;

class RodTest {
    private static ElementBuilder rod() {
        return ElementBuilder.of(RodSchema.ROD, "R").set(RodSchema.LENGTH, 0.4).set(RodSchema.MASS, 5.0);
    }

    /** The swing of a body with a radius of gyration of 0.15 m, hung {@code arm} above its mass centre. */
    private static ElementBuilder swing(String end, double arm, double beyond) {
        return ElementBuilder.of(RodSchema.SWING, end)
                .set(RodSchema.BEYOND, beyond)
                .set(RodSchema.PERIOD, 2 * Math.PI * Math.sqrt((0.15 * 0.15 + arm * arm) / (9.81 * arm)));
    }

    @Test
    void twoSwingsRecoverTheCentreAndTheGyration() {
        Report report =
                Reports.analyze(RodKind.KIND, rod().add(swing("bigEnd", 0.13, 0.03), swing("smallEnd", 0.31, 0.01)));
        assertClose(0.1, number(report, "centre"));
        assertClose(0.15, number(report, "gyration"));
    }

    @Test
    void theEquivalentMassesKeepMassCentreAndInertia() {
        Report report =
                Reports.analyze(RodKind.KIND, rod().set(RodSchema.CENTRE, 0.1).set(RodSchema.INERTIA, 0.11));
        double first = number(report, "first.mass");
        double second = number(report, "second.mass");
        double beyond = number(report, "second.distance");
        assertClose(5, first + second);
        assertClose(first * 0.3, second * beyond);
        assertClose(0.11, first * 0.09 + second * beyond * beyond);
        assertClose(1.25 * 0.09 + 3.75 * 0.01 - 0.11, number(report, "excessInertia"));
    }

    @Test
    void aSwingFasterThanAPointMassIsRefused() {
        ElementBuilder quick = ElementBuilder.of(RodSchema.SWING, "smallEnd").set(RodSchema.PERIOD, 1.0);
        assertEquals(
                "impossible-data",
                Reports.fault(RodKind.KIND, rod().set(RodSchema.CENTRE, 0.1).add(quick)));
    }
}
