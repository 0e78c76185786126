package org.linkwork.core.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class BranchesTest {
    private static double[] switches(DoubleUnaryOperator formula) {
        return Branches.switches(formula, 0, 10).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static boolean isBelow(double value, double limit) {
        Branches.took(value < limit ? 1 : 0);
        return value < limit;
    }

    @Test
    void aWindowAboutACornerIsFoundHoweverNarrow() {
        double[] found = switches(x -> isBelow(isBelow(x, Math.E) ? Math.E - x : x - Math.E, 1e-9) ? 1 : 0);
        assertArrayEquals(new double[] {Math.E - 1e-9, Math.E, Math.E + 1e-9}, found, 1e-15);
    }

    @Test
    void aSwitchIsTheFirstInputOfItsNewBranch() {
        assertArrayEquals(new double[] {0.3}, switches(x -> isBelow(x, 0.3) ? 1 : 0));
    }

    @Test
    void aFormulaThatNeverChoosesIsTriedOnce() {
        AtomicInteger tries = new AtomicInteger();
        assertEquals(0, switches(x -> tries.incrementAndGet()).length);
        assertEquals(1, tries.get());
    }

    @Test
    void aFormulaOfCountlessStepsHasNone() {
        assertEquals(
                0,
                switches(x -> {
                            Branches.took((long) (1e6 * x));
                            return 0;
                        })
                        .length);
    }
}
