package org.linkwork.analysis.engine.internal.flywheel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linkwork.analysis.engine.internal.Reports.DEGREE;
import static org.linkwork.analysis.engine.internal.Reports.assertClose;
import static org.linkwork.analysis.engine.internal.Reports.formula;
import static org.linkwork.analysis.engine.internal.Reports.number;
import static org.linkwork.analysis.engine.internal.Reports.series;
import static org.linkwork.analysis.engine.internal.Reports.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.linkwork.analysis.engine.internal.Reports;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Report;
import org.linkwork.core.schema.ElementBuilder;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Law;

class FlywheelTest {
    private static ElementBuilder wheel() {
        return ElementBuilder.of(FlywheelSchema.FLYWHEEL, "F");
    }

    private static ElementBuilder driven(Law torque) {
        return wheel().set(FlywheelSchema.TORQUE, torque).set(FlywheelSchema.SPEED, 50.0);
    }

    private static ElementBuilder stated() {
        return wheel().set(FlywheelSchema.ENERGY_FLUCTUATION, 1000.0);
    }

    private static ElementBuilder loops(double... joules) {
        return wheel().set(
                        FlywheelSchema.AREAS,
                        Arrays.stream(joules)
                                .mapToObj(j -> Quantity.of(j, Measure.ENERGY))
                                .toList());
    }

    private static Report analyze(ElementBuilder model) {
        return Reports.analyze(FlywheelKind.KIND, model);
    }

    @Test
    void aHarmonicTorqueStoresTwiceItsAmplitudeOverItsOrder() {
        Report report = analyze(driven(formula(Measure.TORQUE, a -> 900 + 400 * Math.sin(2 * a)))
                .set(FlywheelSchema.INERTIA, 8.0));
        assertClose(400, number(report, "energyFluctuation"));
        assertClose(45_000, number(report, "power"));
        assertClose(50.5, series(report, "omega").max().value());
        assertClose(50, series(report, "alpha").at(45 * DEGREE));
    }

    @Test
    void aJumpInsideAFormulaIsFound() {
        double cut = 1.00001 * DEGREE * 70;
        Report report = analyze(driven(formula(Measure.TORQUE, a -> a % Angles.TURN < cut ? 1000 : 0)));
        assertClose(1000 * cut * (1 - cut / Angles.TURN), number(report, "energyFluctuation"));
    }

    @Test
    void aShortTableRepeatsThroughTheCycle() {
        Report report =
                analyze(driven(table(Measure.TORQUE, 0, 0, 60, 200, 180, 0)).set(FlywheelSchema.CYCLE, Angles.TURN));
        assertClose(100, number(report, "meanTorque"));
        assertClose(100 * Math.PI / 4, number(report, "energyFluctuation"));
    }

    @Test
    void anyOneOfTheSpeedsGivesTheSameBand() {
        Map<Property<Double>, Double> givens = Map.of(
                FlywheelSchema.SPEED, 20.0,
                FlywheelSchema.MAX_SPEED, 21.0,
                FlywheelSchema.MIN_SPEED, 19.0,
                FlywheelSchema.SPEED_FLUCTUATION, 0.1);
        givens.forEach((property, value) -> {
            Report report = analyze(stated().set(FlywheelSchema.INERTIA, 25.0).set(property, value));
            assertClose(21, number(report, "maxSpeed"));
            assertClose(19, number(report, "minSpeed"));
            givens.forEach((other, second) -> {
                if (other != property) {
                    assertClose(25, number(analyze(stated().set(property, value).set(other, second)), "inertia"));
                }
            });
        });
    }

    @Test
    void aGearedDiscSizedOneWayRunsAsAskedTheOtherWay() {
        ElementBuilder disc = ElementBuilder.of(FlywheelSchema.DISC)
                .set(FlywheelSchema.DENSITY, 7800.0)
                .set(FlywheelSchema.THICKNESS, 0.04);
        Supplier<ElementBuilder> geared = () -> stated().set(FlywheelSchema.SPEED, 20.0)
                .set(FlywheelSchema.RATIO, 3.0)
                .set(FlywheelSchema.SHAFT_INERTIA, 7.0)
                .add(disc);
        Report sized = analyze(geared.get().set(FlywheelSchema.SPEED_FLUCTUATION, 0.1));
        double radius = number(sized, "diameter") / 2;
        assertClose(2, 7800 * Math.PI * Math.pow(radius, 4) * 0.04 / 2);
        assertClose(3.3 / 8 * 7800 * Math.pow(60 * radius, 2), number(sized, "stress"));
        disc.set(FlywheelSchema.DIAMETER, 2 * radius);
        assertClose(0.1, number(analyze(geared.get()), "speedFluctuation"));
    }

    @Test
    void aRivetingMachineDrawsWhatItsMotorCannotGive() {
        Report report = analyze(wheel().set(FlywheelSchema.POWER, 3000.0)
                .set(FlywheelSchema.MAX_SPEED, 30.0)
                .set(FlywheelSchema.INERTIA, 56.0)
                .add(ElementBuilder.of(FlywheelSchema.PUNCH)
                        .set(FlywheelSchema.ENERGY, 1e4)
                        .set(FlywheelSchema.DURATION, 1.0)));
        assertClose(Math.sqrt(900 - 2 * 7000 / 56.0), number(report, "minSpeed"));
        assertClose(10.0 / 3, number(report, "period"));
    }

    @Test
    void loopsAreSummedInOrder() {
        assertClose(700, number(analyze(loops(300, -100, 500, -700)), "energyFluctuation"));
        assertEquals(
                Loops.NEARLY_CLOSED,
                analyze(loops(1000, -999)).diagnostics().get(0).code());
    }

    @Test
    void impossibleDataIsRefused() {
        Map<ElementBuilder, String> faults = Map.of(
                loops(300, -200), "areas-do-not-close",
                driven(table(Measure.TORQUE, 0, 0, 100, 5, 250, 0)), "wrong-cycle",
                driven(formula(Measure.TORQUE, a -> Math.sin(a / 2))), "wrong-cycle",
                driven(formula(Measure.TORQUE, Math::sin)).set(FlywheelSchema.LOAD, Law.constant(1, Measure.TORQUE)),
                        "unsteady",
                stated().set(FlywheelSchema.SPEED, 2.0).set(FlywheelSchema.INERTIA, 1.0), "impossible-data",
                stated().set(FlywheelSchema.SPEED, 2.0).set(FlywheelSchema.MASS, 1.0), "too-little-data",
                stated().set(FlywheelSchema.SPEED, 20.0)
                                .set(FlywheelSchema.MAX_SPEED, 21.0)
                                .set(FlywheelSchema.INERTIA, 1.0),
                        "too-much-data");
        faults.forEach((model, code) -> assertEquals(code, Reports.fault(FlywheelKind.KIND, model)));
    }

    /** Waves that a regular grid of samples or a symmetric rule would miss. */
    @Test
    void aWaveIsFollowedHoweverOftenItRepeatsInTheCycle() {
        Map.of(4, 360, 180, 1, 367, 1, 720, 1, 1, 1000).forEach((order, turns) -> {
            Report report = analyze(driven(formula(Measure.TORQUE, a -> 100 + 50 * Math.sin(order * a)))
                    .set(FlywheelSchema.CYCLE, turns * Angles.TURN));
            assertClose(100.0 / order, number(report, "energyFluctuation"));
            assertClose(Math.PI / order, number(report, "fastestAt"));
            assertEquals(0, number(report, "slowestAt"));
        });
    }

    @Test
    void aClockwiseShaftIsFastestWhereItsEnergyIsGreatest() {
        ElementBuilder model = driven(formula(Measure.TORQUE, a -> -900 + 400 * Math.sin(2 * a)))
                .set(FlywheelSchema.SPEED, -50.0)
                .set(FlywheelSchema.INERTIA, 8.0);
        Report report = analyze(model);
        assertClose(-50.5, series(report, "omega").min().value());
        assertClose(-50.5, series(report, "omega").at(Math.PI / 2));
        assertClose(-49.5, series(report, "omega").max().value());
        assertEquals(List.of(), report.notes());
        assertTrue(analyze(model.set(FlywheelSchema.SPEED, 50.0)).notes().get(0).contains("opposes the speed"));
    }

    @Test
    void aTableMayRepeatToAHundredThousandRows() {
        Law teeth = table(Measure.TORQUE, 0, 0, 0.0036, 100, 0.0108, -100, 0.0144, 0);
        Report report = analyze(driven(teeth).set(FlywheelSchema.CYCLE, Angles.TURN));
        assertEquals(0.36 * DEGREE, number(report, "energyFluctuation"), 1e-8);
        assertEquals(
                "limit-exceeded",
                Reports.fault(FlywheelKind.KIND, driven(teeth).set(FlywheelSchema.CYCLE, 360.0144 * DEGREE)));
        Law speck = table(Measure.TORQUE, 0, 0, 1e-20, 1, 2e-20, 0);
        assertEquals(
                "limit-exceeded", Reports.fault(FlywheelKind.KIND, driven(speck).set(FlywheelSchema.CYCLE, 1.0)));
    }
}
