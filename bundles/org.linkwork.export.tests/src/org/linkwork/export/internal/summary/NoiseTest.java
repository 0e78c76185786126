package org.linkwork.export.internal.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.linkwork.core.quantity.Measure;

class NoiseTest {
    @Test
    void aHugeValueHidesRoundingButNoRealValue() {
        Noise noise = new Noise();
        noise.see(1e30, Measure.FORCE);
        assertEquals(0, noise.without(1e-13, Measure.FORCE));
        assertEquals(0.001, noise.without(0.001, Measure.FORCE));
    }
}
