package org.linkwork.core.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.quantity.Measure;

class ExtremeSearchTest {
    private static final Domain TURN = Domain.cycle("input", Measure.ANGLE, 0, 2 * Math.PI);
    private static final int SCANNED = 721;

    private final AtomicInteger calls = new AtomicInteger();

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.004, 1, 2.71828, 6.28})
    void aSmoothPeakCostsOneMoreValue(double place) {
        Extreme top = counted(x -> Math.exp(Math.cos(x - place))).max(TURN);
        assertEquals(Math.E, top.value(), 1e-15);
        assertEquals(place, top.input(), 1e-9);
        assertTrue(calls.get() <= SCANNED + 1, "values asked for: " + calls);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 1, 2.71828, 6.28})
    void aCornerOrANarrowPeakIsStillFound(double place) {
        assertEquals(0, counted(x -> Math.abs(x - place)).min(TURN).value(), 1e-11);
        Signal resonance = x -> 1 / (1e-8 + (x - place) * (x - place)) + 1e5 * Math.sin(x);
        assertEquals(1e8 + 1e5 * Math.sin(place), resonance.max(TURN).value(), 1e-3);
    }

    @Test
    void aFastSwingIsNotTakenForNoise() {
        assertEquals(1, counted(x -> Math.sin(201.3 * x)).max(TURN).value(), 1e-14);
    }

    private Signal counted(Signal signal) {
        return x -> {
            calls.incrementAndGet();
            return signal.at(x);
        };
    }
}
