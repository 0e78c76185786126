package org.linkwork.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.linkwork.core.report.Result;

class SweepTest {
    private static final Formula ROOT = new Formula(new double[] {-1, 0}, p -> Math.sqrt(p[0]) + p[1], List.of());

    @Test
    void rowsComeInOrderWithTheLastAxisFastest() {
        List<SweepRow> rows = new ArrayList<>();
        new Sweep(ROOT, List.of(new Axis(0, 0.099, 100), new Axis(0.049, 0, 50))).run(rows::add);
        assertEquals(5000, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(i, rows.get(i).index());
            double expected = Math.sqrt(i / 50) + 49 - i % 50;
            assertEquals(expected, ((Result.Scalar) rows.get(i).results().get(0)).value(), 1e-12);
        }
    }

    @Test
    void aFaultyVariantKeepsItsRow() {
        List<SweepRow> rows = new ArrayList<>();
        Sweep sweep = new Sweep(ROOT, List.of(new Axis(-0.001, 0.001, 3), new Axis(0, 0, 1)));
        sweep.run(rows::add);
        assertEquals(
                List.of(0, 1, 1), rows.stream().map(row -> row.results().size()).toList());
        assertEquals("no value", rows.get(0).fault().orElseThrow().message());
        assertEquals("f", sweep.columns().orElseThrow().get(0).name());
    }

    @Test
    void valuesAreTheDecimalsTheyStandFor() {
        Axis axis = new Axis(0.030, 0.045, 16);
        for (int i = 0; i < 16; i++) {
            assertEquals(Double.parseDouble("0.0" + (30 + i)), axis.value(i));
        }
        assertEquals(0, new Axis(-0.3, 0.6, 10).value(3), 0);
    }

    @Test
    void interruptionEndsItWithFewVariantsSolvedAhead() {
        AtomicLong solved = new AtomicLong();
        Formula counting = new Formula(new double[] {0}, p -> solved.incrementAndGet(), List.of());
        Sweep sweep = new Sweep(counting, List.of(new Axis(0, 1, 100_000_000)));
        assertThrows(
                CancellationException.class,
                () -> sweep.run(row -> Thread.currentThread().interrupt()));
        assertTrue(Thread.interrupted());
        assertTrue(solved.get() < 10_000, solved + " variants");
    }

    @Test
    void tooManyVariantsAreRefused() {
        Axis huge = new Axis(0, 1, Integer.MAX_VALUE);
        assertThrows(IllegalArgumentException.class, () -> new Sweep(ROOT, List.of(huge, huge)));
    }
}
