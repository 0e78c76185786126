package org.linkwork.core.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.quantity.Measure;

class SeriesTest {
    private static final double TURN = 2 * Math.PI;
    private static final ResultKey KEY = ResultKey.series("s", Measure.LENGTH, "");
    private static final Domain CYCLE = Domain.cycle("input", Measure.ANGLE, 1, TURN);

    @Test
    void statisticsOfASinusoidAreExact() {
        Series series = new Series(KEY, CYCLE, x -> 2 + 3 * Math.sin(x + 0.1234));
        assertEquals(5, series.max().value(), 1e-13);
        assertEquals(-1, series.min().value(), 1e-13);
        assertEquals(Math.PI / 2 - 0.1234, series.max().input(), 1e-7);
        assertEquals(2, series.mean(), 1e-12);
        assertEquals(Math.sqrt(4 + 4.5), series.rms(), 1e-12);
    }

    @Test
    void averagesAcrossCorners() {
        assertEquals(2 / Math.PI, new Series(KEY, CYCLE, x -> Math.abs(Math.sin(x))).mean(), 1e-10);
    }

    @Test
    void seesBothSidesOfAJump() {
        Domain domain = Domain.interval("time", Measure.TIME, 0, 2).withBreaks(List.of(0.7));
        Series saw = new Series(KEY, domain, x -> x < 0.7 ? x : -0.1);
        assertEquals(0.7, saw.max().value(), 1e-10);
        assertEquals((0.245 - 0.13) / 2, saw.mean(), 1e-12);
    }

    @Test
    void aJumpThatNoBreakAnnouncesCountsInTheMeanWhereverItLies() {
        for (double edge = 0.001; edge < 1; edge += 0.00137) {
            double at = edge;
            Series step = new Series(KEY, Domain.interval("time", Measure.TIME, 0, 1), x -> x < at ? 1 : 0);
            assertEquals(edge, step.mean(), 1e-9);
        }
    }

    @Test
    void anUnboundedSeriesHasNoMean() {
        Series series = new Series(KEY, Domain.interval("time", Measure.TIME, 0, 1), x -> 1 / Math.sqrt(x));
        assertEquals(Double.POSITIVE_INFINITY, series.max().value());
        assertEquals(1, series.min().value(), 1e-12);
        assertEquals(Double.NaN, series.mean());
    }

    @Test
    void theInputIsNeverWrapped() {
        Domain backwards = Domain.cycle("input", Measure.ANGLE, 1, -TURN);
        assertArrayEquals(new double[] {1, 1 - Math.PI}, backwards.samples(2), 1e-15);
        assertArrayEquals(new double[] {20, -9}, Series.ofInput(KEY, backwards).at(new double[] {20, -9}), 1e-13);
    }

    @Test
    void anInputWhosePlaceInTheCycleIsLostToRoundingIsRefused() {
        Series sine = new Series(KEY, Domain.cycle("input", Measure.ANGLE, 0, TURN), Math::sin);
        assertEquals(1, sine.at(1e6 * TURN + Math.PI / 2), 1e-12);
        assertThrows(ModelFault.class, () -> sine.at(1e18));
        assertThrows(ModelFault.class, () -> new Series(KEY, Domain.swing("input", -3, 3), x -> x).at(-1e18));
    }

    @Test
    void aRockerIsReachedAWholeTurnAwayButNotPastItsLimits() {
        Series series = new Series(KEY, Domain.swing("input", -1, 1), x -> x);
        assertEquals(-0.5, series.at(TURN - 0.5), 1e-14);
        assertArrayEquals(new double[] {-1, 0, 1}, series.domain().samples(3));
        assertEquals(
                "90 deg is out of reach: input is limited to -57.29578 deg .. 57.29578 deg",
                assertThrows(ModelFault.class, () -> series.at(Math.PI / 2)).getMessage());
    }
}
