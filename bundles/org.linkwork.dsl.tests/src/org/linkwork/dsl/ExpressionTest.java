package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;

/** Values are held against the same sums done in Java, in SI. */
class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3                     | 7
            -2^2                          | -4
            2^3^2                         | 512
            2^-1                          | 0.5
            8 / 4 / 2                     | 1
            8 - 4 - 2                     | 2
            .5 + 5. + 1e-3 + 2E+1         | 25.501
            40mm                          | 0.04
            9.81 m/s^2                    | 9.81
            3 m^2                         | 3
            (3 m)^2                       | 9
            3 m ^ 2                       | 9
            40 mm/2                       | 0.02
            2 N/(m/s)                     | 2
            5 s^-1                        | 5
            36 km/h                       | 10
            2 in + 1 ft                   | 0.3556
            50 %                          | 0.5
            30 rpm / pi                   | 1
            0 + 3 mm                      | 0.003
            sin(30 deg)                   | 0.5
            cos(pi / 3)                   | 0.5
            atan2(1 mm, -1 mm) / 1 deg    | 135
            sqrt(9 mm^2)                  | 0.003
            hypot(3 N, 4 N, 12 N)         | 13
            magnitude((3 mm, 4 mm) * 2)   | 0.01
            direction((0, -2 N)) / 1 deg  | -90
            polar(2 m, 60 deg).x          | 1
            ((1 m, 2 m) - (3 m, 1 m)).x   | -2
            min(3 mm, 1 in, 2 cm)         | 0.003
            max([1, 5, 2] * 1 mm)         | 0.005
            [10, 20, 30][2]               | 20
            mod(-30 deg, 1 rev) / 1 deg   | 330
            mod(0.3 m, 100 mm)            | 0
            floor(0.3 m, 100 mm)          | 0.3
            round(-2.5) + ceil(1.2)       | -1
            ln(exp(2)) + log10(1000)      | 5
            abs(-2) * sign(-3 mm)         | -2
            if(1 in > 25 mm, 1, 2)        | 1
            if(1 < 2 < 2, 1, 2)           | 2
            if(not 1 = 2 and 2 != 3, 1, 2)| 1
            if(0 = 0, 1, 1 / 0)           | 1
            −3 × 2 · 2 ÷ 4                | -3
            2 m/s² * (3 s)²               | 18
            1e−3 N·m                      | 0.001
            90° / π                       | 0.5
            5 µm + 5 μm                   | 0.00001
            60 RPM / 1 rev                | 1
            2 Nm                          | 2
            180 degrees / pi              | 1
            if(1 ≤ 2, 1, 0)               | 1
            """)
    void evaluates(String text, double si) {
        assertEquals(si, Mech.quantity(text).si(), 1e-12 * Math.abs(si));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40 mm / n | 0.01
            40 mm/n   | 0.01
            2 m*n     | 8
            6 m / s   | 2
            6 m/s     | 6
            2 kg * g  | 20
            40 mm/min(n, 8) | 0.01
            """)
    void aUnitEndsAtASpaceOrAtANameThatIsNoUnit(String text, double si) {
        Study study = Texts.sound(Texts.fourBar("param n = 4\nparam s = 3\nparam g = 10\noutput x = " + text));
        assertEquals(si, Texts.number(study, "x"), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "1 +", "1 mm + 1 s", "(1, 2)", "r", "1\nparam b = 2", "1 from 0 to 2", "1,5", "1 Mm", "1 / 0"
            })
    void refusesWhatIsNoNumber(String text) {
        assertThrows(UsageException.class, () -> Mech.quantity(text));
    }

    @Test
    void keywordsAreNamesOutsideTheirPlace() {
        Study study = Texts.sound("""
                mechanism param {
                  param param = 1 mm
                  param at = 2 * param
                  param not = 3, param and = 4, param within = 0.5
                  ground on at (0, 0)
                  ground at at (50 * at, 0)
                  pin pin at (20 mm, 35 mm)
                  pin link at (130 mm, 75 mm)
                  link input(on, pin)
                  link place(pin, link)
                  link output(at, link)
                  point to on output at (at, 0)
                  output output = not * and - within
                  expect output = 11.5 within within
                }
                """);
        assertEquals(11.5, Texts.number(study, "output"));
        assertEquals(1, study.verdicts().size());
    }

    @Test
    void aMemberGoesOnAfterAnOperatorOrInBrackets() {
        Study study = Texts.sound(Texts.fourBar("""
                output a = 1 +
                  2
                output b = max(
                  r,
                  1 mm
                )
                expect a = 3.4
                  within 0.5
                """));
        assertEquals(3, Texts.number(study, "a"));
        assertEquals(0.04, Texts.number(study, "b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.0000009 = 1                    | true
            1.0000011 = 1                    | false
            1e-10 m = 0                      | true
            1e-8 m = 0                       | false
            101 mm = 100 mm within 1 %       | true
            101.1 mm = 100 mm within 1 %     | false
            11 % = 10 % within 1 %           | true
            11.1 % = 10 % within 1 %         | false
            10.1 mm = 10 mm within 0.1 mm    | true
            10.1 mm <= 10 mm within 0.1 mm   | true
            0.3 m <= 3 * 100 mm              | true
            0.3 m < 3 * 100 mm               | false
            (1 mm, 2 mm) = (0.1 cm, 0.2 cm)  | true
            (1 mm, 2 mm) = (0.1 cm, 0.3 cm)  | false
            1 < 2 < 3                        | true
            1 > 2 or 2 > 1                   | true
            1 > 2 and 2 > 1                  | false
            not (1 > 2)                      | true
            not 2 >= 2                       | false
            """)
    void decidesAnExpect(String condition, boolean holds) {
        MechDocument document = Texts.parse(Texts.fourBar("expect " + condition));
        assertEquals(holds, document.studies().get(0).verdicts().get(0).holds());
        assertEquals(holds ? List.of() : List.of("expect-failed"), Texts.errorCodes(document));
    }
}
