package org.linkwork.analysis.design.internal.synthesis;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Units;

class FunctionSynthesisTest {
    private static String refusal(DoubleUnaryOperator function) {
        FunctionTask.Swing swing = new FunctionTask.Swing(OptionalDouble.empty(), 1);
        FunctionTask task = new FunctionTask("y", function, Measure.NUMBER, -1, 1, swing, swing, 1);
        return assertThrows(Unsolvable.class, () -> new FunctionSynthesis(task, Units.of("m")))
                .getMessage();
    }

    @Test
    void aPoleIsToldFromEqualEnds() {
        assertTrue(refusal(x -> 1 / (x + 1e-15)).contains("pole"));
        assertTrue(refusal(x -> x * x).contains("same value at both ends"));
    }
}
