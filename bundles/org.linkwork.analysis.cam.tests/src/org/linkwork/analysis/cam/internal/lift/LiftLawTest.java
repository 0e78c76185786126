package org.linkwork.analysis.cam.internal.lift;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LiftLawTest {
    private static final int STEPS = 4000;

    /** Peak factors from the closed forms: modified sine 4 pi / (4 + pi), modified trapezoid 8 pi / (2 + pi). */
    @ParameterizedTest
    @CsvSource({
        "UNIFORM, 1, 0",
        "PARABOLIC, 2, 4",
        "HARMONIC, 1.570796, 4.934802",
        "CYCLOIDAL, 2, 6.283185",
        "POLYNOMIAL_345, 1.875, 5.773503",
        "POLYNOMIAL_4567, 2.1875, 7.513188",
        "MODIFIED_SINE, 1.759603, 5.527957",
        "MODIFIED_TRAPEZOID, 2, 4.888124"
    })
    void reachesItsKnownPeaks(LiftLaw law, double velocity, double acceleration) {
        assertEquals(velocity, peak(law, 1), 2e-6);
        assertEquals(acceleration, peak(law, 2), 2e-6);
    }

    @ParameterizedTest
    @EnumSource(LiftLaw.class)
    void risesByOneAndEachDerivativeIsTheSlopeOfTheLast(LiftLaw law) {
        double reached = 0;
        for (Span span : law.spans(0.3)) {
            assertEquals(reached, span.at(span.from()).value(), 1e-14);
            reached = span.at(span.to()).value();
            for (double u = span.from(); u < span.to(); u += 0.017) {
                for (int order = 0; order < 3; order++) {
                    double gain = span.at(u + 1e-6).derivative(order)
                            - span.at(u - 1e-6).derivative(order);
                    assertEquals(gain / 2e-6, span.at(u).derivative(order + 1), 1e-6);
                }
            }
        }
        assertEquals(1, reached, 1e-14);
    }

    @Test
    void unequalParabolaSharesTheLiftAsItSharesTheTime() {
        List<Span> spans = LiftLaw.PARABOLIC.spans(0.6);
        assertEquals(0.6, spans.get(0).at(0.6).value(), 1e-14);
        assertEquals(2 / 0.6, spans.get(0).at(0.3).second(), 1e-13);
        assertEquals(0, spans.get(1).at(1).first(), 1e-14);
    }

    private static double peak(LiftLaw law, int order) {
        double peak = 0;
        for (Span span : law.spans(0.5)) {
            for (int i = 0; i <= STEPS; i++) {
                double u = span.from() + (span.to() - span.from()) * i / STEPS;
                peak = Math.max(peak, Math.abs(span.at(u).derivative(order)));
            }
        }
        return peak;
    }
}
