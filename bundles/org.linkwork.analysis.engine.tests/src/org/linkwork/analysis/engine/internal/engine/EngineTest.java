package org.linkwork.analysis.engine.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linkwork.analysis.engine.internal.Reports.DEGREE;
import static org.linkwork.analysis.engine.internal.Reports.assertClose;
import static org.linkwork.analysis.engine.internal.Reports.number;
import static org.linkwork.analysis.engine.internal.Reports.series;
import static org.linkwork.analysis.engine.internal.Reports.table;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linkwork.analysis.engine.internal.Cycles;
import org.linkwork.analysis.engine.internal.Reports;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Series;
import org.linkwork.core.schema.ElementBuilder;
import org.linkwork.core.value.Law;

class EngineTest {
    private static final double CRANK = 0.05;
    private static final double ROD = 0.17;
    private static final double SPEED = 200;
    private static final double AREA = Math.PI * 0.09 * 0.09 / 4;
    private static final double SWEPT = AREA * 2 * CRANK;

    private static ElementBuilder engine() {
        return ElementBuilder.of(EngineSchema.ENGINE, "E")
                .set(EngineSchema.BORE, 0.09)
                .set(EngineSchema.CRANK, CRANK)
                .set(EngineSchema.ROD, ROD)
                .set(EngineSchema.SPEED, SPEED);
    }

    private static ElementBuilder cycle(String heating) {
        return ElementBuilder.of(EngineSchema.CYCLE, heating)
                .set(EngineSchema.COMPRESSION, 10.0)
                .set(EngineSchema.INTAKE, 1e5);
    }

    private static Report analyze(ElementBuilder model) {
        return Reports.analyze(EngineKind.KIND, model);
    }

    private static double slope(DoubleUnaryOperator function, double x) {
        double h = 1e-3;
        return (8 * (function.applyAsDouble(x + h) - function.applyAsDouble(x - h))
                        - function.applyAsDouble(x + 2 * h)
                        + function.applyAsDouble(x - 2 * h))
                / (12 * h);
    }

    private static double height(double angle) {
        return CRANK * Math.cos(angle) + Math.sqrt(ROD * ROD - Math.pow(CRANK * Math.sin(angle), 2));
    }

    @Test
    void torqueIsWhatTheMovingPartsLoseInEnergy() {
        Report report = analyze(engine().set(EngineSchema.LAYOUT, EngineSchema.Layout.VERTICAL)
                .set(EngineSchema.RECIPROCATING, 0.8)
                .set(EngineSchema.REVOLVING, 0.5)
                .set(EngineSchema.ROD_MASS, 0.7)
                .set(EngineSchema.ROD_CENTRE, 0.3 * ROD)
                .set(EngineSchema.ROD_INERTIA, 0.003));
        DoubleUnaryOperator up = a -> 0.7 * CRANK * Math.cos(a) + 0.3 * height(a);
        DoubleUnaryOperator energy = a -> {
            double piston = slope(EngineTest::height, a);
            double spin = slope(x -> Math.asin(CRANK * Math.sin(x) / ROD), a);
            double centre = Math.hypot(slope(up, a), 0.7 * CRANK * Math.cos(a));
            return SPEED * SPEED * (0.8 * piston * piston + 0.7 * centre * centre + 0.003 * spin * spin) / 2
                    + 9.81 * (0.8 * height(a) + 0.7 * up.applyAsDouble(a) + 0.5 * CRANK * Math.cos(a));
        };
        for (double angle = 0.2; angle < 6; angle += 0.7) {
            assertEquals(-slope(energy, angle), series(report, "torque").at(angle), 1e-6);
        }
        assertEquals(0, number(report, "power"));
    }

    @Test
    void theCorrectionCoupleMakesUpWhatTwoMassesMiss() {
        ElementBuilder model = engine().set(EngineSchema.ROD_MASS, 0.7).set(EngineSchema.ROD_CENTRE, 0.05);
        Report twoMasses = analyze(model);
        Report exact = analyze(model.set(EngineSchema.ROD_INERTIA, 0.003));
        double rodTurn = -series(exact, "rod.omega").at(1) / SPEED;
        assertClose(
                series(exact, "torque").at(1) - series(twoMasses, "torque").at(1),
                series(exact, "correctionCouple").at(1) * rodTurn);
    }

    @Test
    void meanPressureCountsBothWorkingSides() {
        Report report = analyze(engine().set(EngineSchema.ACTING, EngineSchema.Acting.DOUBLE)
                .set(EngineSchema.PISTON_ROD, 0.02)
                .set(EngineSchema.PRESSURE, Law.constant(5e5, Measure.PRESSURE)));
        assertClose(5e5, number(report, "meanPressure"));
    }

    @Test
    void anOttoCycleDoesTheAirStandardWork() {
        Report report = analyze(
                engine().set(EngineSchema.CYLINDERS, 3).add(cycle("otto").set(EngineSchema.PEAK, 6e6)));
        double heat = (6e6 - 1e5 * Math.pow(10, 1.4)) * SWEPT / 9 / 0.4;
        double work = 3 * heat * (1 - Math.pow(10, -0.4));
        assertClose(work, number(report, "work"));
        assertClose(work / (4 * Math.PI), series(report, "torque").mean());
        assertClose(series(report, "torque").at(0.5), series(report, "torque").at(0.5 + 240 * DEGREE));
    }

    @Test
    void aDoubleActingDieselDoesTheAirStandardWorkOnBothSides() {
        Report report = analyze(engine().set(EngineSchema.STROKES, 2)
                .set(EngineSchema.ACTING, EngineSchema.Acting.DOUBLE)
                .add(cycle("diesel").set(EngineSchema.CUTOFF, 0.1)));
        double heat = 1.4 / 0.4 * 1e5 * Math.pow(10, 1.4) * 0.1 * SWEPT;
        double efficiency = 1 - Math.pow(10, -0.4) * (Math.pow(1.9, 1.4) - 1) / (1.4 * 0.9);
        assertClose(2 * heat * efficiency, number(report, "work"));
    }

    @Test
    void constantPressuresChangeSidesAndFrictionTakesItsShare() {
        Report report = analyze(engine().set(EngineSchema.ACTING, EngineSchema.Acting.DOUBLE)
                .set(EngineSchema.PRESSURE, Law.constant(6e5, Measure.PRESSURE))
                .set(EngineSchema.BACK_PRESSURE, Law.constant(1e5, Measure.PRESSURE))
                .set(EngineSchema.FRICTION, 100.0));
        assertClose(2 * 5e5 * SWEPT - 100 * 4 * CRANK, number(report, "work"));
    }

    @Test
    void aMeasuredTableMayStartAnywhereAndStopARowShort() {
        Law measured = table(Measure.PRESSURE, -360, 2e5, -180, 0, 0, 4e6, 240, 0, 300, 1e5);
        Report report = analyze(engine().set(EngineSchema.PRESSURE, measured));
        assertClose(4 * Math.PI, number(report, "cycle"));
        assertClose(2e6, series(report, "pressure").at(630 * DEGREE));
        assertClose(1.5e5, series(report, "pressure").at(330 * DEGREE));
    }

    @Test
    void theRodIsUnloadedAtTheReversalSpeed() {
        ElementBuilder model = engine().set(EngineSchema.PRESSURE, Law.constant(5e5, Measure.PRESSURE))
                .set(EngineSchema.RECIPROCATING, 1.0);
        Series reversal = series(analyze(model), "reversalSpeed");
        assertClose(Math.sqrt(5e5 * AREA / (CRANK * (1 + CRANK / ROD))), reversal.at(0));
        assertTrue(Double.isNaN(reversal.at(Math.PI)));
        assertEquals(Double.POSITIVE_INFINITY, reversal.max().value());
    }

    @Test
    void impossibleDataIsRefused() {
        Map<ElementBuilder, String> faults = Map.of(
                engine().set(EngineSchema.ROD, CRANK), "impossible-data",
                engine().set(EngineSchema.STROKES, 4).set(EngineSchema.PRESSURE, table(Measure.PRESSURE, 0, 1, 360, 1)),
                        "wrong-cycle",
                engine().set(EngineSchema.PRESSURE, Law.constant(-2e5, Measure.PRESSURE)), "impossible-data",
                engine().add(cycle("otto").set(EngineSchema.PEAK, 1e6)), "impossible-data",
                engine().set(EngineSchema.FIRING, List.of(0.0, 7.0)), "wrong-cycle",
                engine().set(EngineSchema.ROD_INERTIA, 0.1), "too-much-data");
        faults.forEach((model, code) -> assertEquals(code, Reports.fault(EngineKind.KIND, model)));
    }

    /** A pressure of 1 bar, in so many steps round one turn. */
    private static ElementBuilder measured(int steps, int cylinders) {
        double[] cells = IntStream.rangeClosed(0, steps)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(360.0 * i / steps, 1e5))
                .toArray();
        return engine().set(EngineSchema.PRESSURE, table(Measure.PRESSURE, cells))
                .set(EngineSchema.CYLINDERS, cylinders);
    }

    @Test
    void rowsOfAllCylindersAreLimitedButThoseThatCoincideCountOnce() {
        assertClose(
                1e5 * AREA, series(analyze(measured(256, 64)), "gasForce").max().value());
        assertEquals("limit-exceeded", Reports.fault(EngineKind.KIND, measured(245, 64)));
        assertEquals("limit-exceeded", Reports.fault(EngineKind.KIND, measured(14_286, 7)));
    }

    @Test
    void firingListsAtMostFiveHundredCylinders() {
        assertClose(
                500 * SWEPT, number(analyze(engine().set(EngineSchema.FIRING, Cycles.evenly(500, 6))), "sweptVolume"));
        assertEquals(
                "limit-exceeded",
                Reports.fault(EngineKind.KIND, engine().set(EngineSchema.FIRING, Cycles.evenly(501, 6))));
    }

    @Test
    void anIdealCycleCannotBeMadeGauge() {
        ElementBuilder model = engine().add(cycle("otto").set(EngineSchema.PEAK, 6e6));
        assertEquals(List.of(), analyze(model.set(EngineSchema.ABSOLUTE, true)).diagnostics());
        assertEquals(
                Gas.DATUM_UNUSED,
                analyze(model.set(EngineSchema.ABSOLUTE, false))
                        .diagnostics()
                        .get(0)
                        .code());
    }

    /** Each cylinder's pressure climbs until the next one fires, and then drops. */
    @Test
    void theGreatestTorqueMayLieJustBeforeAFiringIntervalEnds() {
        Law ramp = table(Measure.PRESSURE, 0, 0, 110, 0, 120, 1e6, 120, 0, 360, 0);
        Report report = analyze(engine().set(EngineSchema.PRESSURE, ramp).set(EngineSchema.CYLINDERS, 3));
        assertClose(
                -1e6 * AREA * slope(EngineTest::height, 120 * DEGREE),
                series(report, "torque").max().value());
    }
}
