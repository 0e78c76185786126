package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.study.Study;

/** A load that lasts for less than one step of any scan still counts in full. */
class PulseTest {
    private static final String WHEEL =
            "mechanism M {\nground O at (0, 0)\nlink wheel(O) { inertia = 1 kg*m^2 }\n%s\n}";

    /** Each is 1000 high, and has a mean of 1 over the turn: a box 0.36 deg wide, or a triangle twice as wide. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "if(input > 10.1 deg and input < 10.46 deg, 1000, 0)",
                "if(abs(input - 10.28 deg) < 0.18 deg, 1000, 0)",
                "500 * (sign(input - 10.1 deg) - sign(input - 10.46 deg))",
                "1000 * (floor((input - 10.1 deg) / 1 rev) - floor((input - 10.46 deg) / 1 rev))",
                "if(mod(input - 10.1 deg, 1 rev) < 0.36 deg, 1000, 0)",
                "1000 * max(0, min(input - 10 deg, 10.72 deg - input) / 0.36 deg)"
            })
    void inATurn(String pulse) {
        Study driven =
                Texts.sound(WHEEL.formatted("drive wheel { speed = 60 rpm }\ntorque on wheel { value = -1 N*m * ("
                        + pulse + ") }\noutput doubled = (2 * drive.effort).mean"));
        assertEquals(1000, Texts.series(driven, "drive.effort").max().value(), 1e-4);
        assertEquals(2, Texts.number(driven, "doubled"), 1e-7);
        assertEquals(1, Texts.number(flywheel("1 N*m * (" + pulse + ")"), "meanTorque"), 1e-7);
    }

    /** 1000 N*m for 1 ms is an impulse of 1 N*m*s. */
    @Test
    void inTime() {
        Study struck = Texts.sound(
                WHEEL.formatted(
                        "torque on wheel { value = if(abs(input - 1.2345 s) < 0.5 ms, 1000 N*m, 0) }\nsimulate { duration = 10 s }"));
        assertEquals(1, Texts.series(struck, "wheel.omega").at(10), 1e-7);
    }

    @Test
    void aWaveWithOnePeriodToEachSample() {
        assertEquals(
                150,
                Texts.series(flywheel("100 N*m + 50 N*m * sin(720 * input)"), "torque")
                        .max()
                        .value(),
                1e-6);
    }

    private static Study flywheel(String torque) {
        return Texts.sound("flywheel F { speed = 600 rpm, inertia = 10 kg*m^2, torque = " + torque + " }");
    }
}
