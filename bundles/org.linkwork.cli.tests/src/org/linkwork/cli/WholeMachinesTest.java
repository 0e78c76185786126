package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.Result.Scalar;
import org.linkwork.core.report.Series;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;

/** A new speed at the head of a machine reaches each model after it, by the power that the physics gives. */
class WholeMachinesTest {
    private static final double SLOWER = 0.75;

    private MechDocument usual;
    private MechDocument slow;

    @Test
    void thePressFollowsItsMotor() throws IOException {
        load("press.mech", "motorSpeed", "1080rpm");
        assertScales(-1, "Motor", "torque");
        assertScales(1, "Belts", "beltSpeed");
        assertScales(1, "Gearbox", "output.speed");
        assertScales(-1, "Gearbox", "output.torque");
        assertScales(2, "Press", "P.ax");
        assertScales(0, "Wheel", "work");
        assertScales(1, "Wheel", "power");
        assertScales(1, "Wheel", "wheelSpeed");
    }

    @Test
    void theEnginesPartsFollowItsSpeed() throws IOException {
        load("engine.mech", "engineSpeed", "900rpm");
        assertScales(1, "Engine", "power");
        assertScales(2, "Inlet", "acceleration");
        assertScales(2, "Wheel", "stress");
        assertScales(2, "Balance", "shaking.force");
        assertScales(2, "Governor", "stiffness");
    }

    @Test
    void everyLegFollowsTheCrankshaft() throws IOException {
        load("walker.mech", "speed", "22.5rpm");
        for (int leg = 1; leg <= 4; leg++) {
            assertScales(1, "Walker", "rear" + leg + ".F.vx");
            assertScales(2, "Walker", "front" + leg + ".F.ay");
        }
    }

    private void load(String file, String parameter, String value) throws IOException {
        usual = Mech.standard().load(Path.of(Run.example("machines/" + file)));
        slow = usual.with(Map.of(parameter, value));
    }

    private void assertScales(int power, String model, String result) {
        double ratio = value(slow, model, result) / value(usual, model, result);
        assertEquals(Math.pow(SLOWER, power), ratio, 1e-6, model + "." + result);
    }

    private static double value(MechDocument document, String model, String name) {
        Result result = document.study(model).orElseThrow().find(name).orElseThrow();
        return result instanceof Series series ? series.max().value() : ((Scalar) result).value();
    }
}
