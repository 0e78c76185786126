package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
    private static final String TIDY = """
            import "parts/four-bar.mech"            // beside this file

            /// A model.
            mechanism CrankRocker {
              param r = 40 mm from 30 mm to 45 mm

              ground A at (0 mm, 0 mm)          // a pivot
              link crank(A, B)   { length = r }
              link coupler(B, C) { length = 120 mm, inertia = 0.0005 kg*m^2 }
              link rocker(D, C)  { length = -80 mm * -1 }
              /* a block
                   comment */
              torque on rocker {
                value = [
                  (0 deg, 1 N*m),
                  (90°, 2 N*m)
                ]
              }
              place leg = Leg(r = r / 2) for i from 1 to 4 { join O = leg[i - 1].A }
              expect grashof.type = crank-rocker
              expect C.x[60 deg] = r^2 / r² within 1 %
              require not (a < b) and c
                  or d
            }
            """;

    @Test
    void leavesTidyTextAlone() {
        assertEquals(TIDY, format(TIDY));
    }

    @Test
    void keepsLineEndsAndTheByteOrderMark() {
        String saved = "\uFEFF" + TIDY.replace("\n", "\r\n");
        assertEquals(saved, format(saved.replace("pivot", "pivot \t").replace("{\r", "{ \r")));
    }

    @Test
    void mendsSpacingAndIndentation() {
        assertEquals(
                """
                mechanism M {
                  // note
                  pin A at (0, -1 mm)


                  link a(A, B) { length = 2 * r + 40 mm / n, mass = 1 kg }
                  drive a {
                    speed = 1 rpm,
                    start = 0
                  }
                }
                mechanism N = M(r = 1)
                """,
                format(
                        "\n\n mechanism  M{\n// note\n\tpin A at( 0,- 1mm )  \n\n\n\n\nlink a (A ,B){length=2*r+40 mm/n,mass=1kg}\n"
                                + "drive a { speed = 1 rpm,\nstart = 0 } } mechanism N=M( r=1 )"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"param a = 2 mm ^ 2\n", "param a = 2 mm^2\n", "param a = [1,5, 2,5]\n", "param a = 6 m / s\n"})
    void keepsSpacingThatCarriesMeaning(String text) {
        assertEquals(text, format(text));
    }

    @Test
    void closesPaddingThatAlignsWithNothing() {
        assertEquals("param a = 1\nparam bcd = 2\n", format("param a   = 1\nparam   bcd = 2\n"));
    }

    @Test
    void refusesATextWithSyntaxErrors() {
        assertEquals(Optional.empty(), Texts.parse("mechanism M {").formatted());
    }

    private static String format(String text) {
        String once = Texts.parse(text).formatted().orElseThrow();
        assertEquals(once, Texts.parse(once).formatted().orElseThrow());
        return once;
    }
}
