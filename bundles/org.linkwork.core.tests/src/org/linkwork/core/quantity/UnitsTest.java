package org.linkwork.core.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    /** Conversion factors to seven figures, as standard tables give them. */
    @ParameterizedTest
    @CsvSource({
        "in, m, 0.0254",
        "lb, kg, 0.4535924",
        "oz, kg, 0.02834952",
        "lbf, N, 4.448222",
        "psi, Pa, 6894.757",
        "hp, W, 745.6999",
        "kgf, N, 9.80665",
        "bar, Pa, 100000",
        "knot, m/s, 0.5144444",
        "km/h, m/s, 0.2777778",
        "rpm, rad/s, 0.1047198",
        "rev/s, rad/s, 6.283185",
        "°, rad, 0.01745329",
        "lbf*in, N*m, 0.1129848",
        "N·mm, Nm, 0.001",
        "m/s², m*s^-2, 1",
        "µm, m, 1e-6",
        "N/(m/s), kg/s, 1",
        "lb*in^2, kg*m^2, 2.926397e-4",
        "N/mm^2, Pa, 1e6",
        "slug, kg, 14.59390",
        "min⁻¹, Hz, 0.01666667"
    })
    void convertsAsTheTablesDo(String symbol, String si, double factor) {
        assertEquals(Units.of(si).dimension(), Units.of(symbol).dimension());
        assertEquals(factor, Units.of(symbol).factor(), 5e-7 * factor);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mm", "ton", "furlong", "m/", "m^", "m^22", "(m", "m)", "N**m", "m s", "MM"})
    void refusesWhatIsUnknownOrAmbiguous(String symbol) {
        assertThrows(UnitException.class, () -> Units.of(symbol));
    }

    @Test
    void radiansDropOutOnlyBesideALengthOrMass() {
        assertTrue(Units.of("N*m*rpm").dimension().fits(Measure.POWER.dimension()));
        assertFalse(Units.of("Hz").dimension().fits(Measure.ANGULAR_SPEED.dimension()));
        assertFalse(Dimension.NONE.fits(Measure.ANGLE.dimension()));
        assertEquals(Measure.POWER, Measure.derived(Units.of("lbf*in*rpm").dimension()));
    }

    @Test
    void showsResultsInTheFilesOwnUnits() {
        var units = new DisplayUnits(
                Stream.of("mm", "in", "in", "rpm", "kJ", "%").map(Units::of).toList());
        assertEquals("2 in", units.format(0.0508, Measure.LENGTH));
        assertEquals("1 in/s", units.format(0.0254, Measure.VELOCITY));
        assertEquals("60 rpm", units.format(2 * Math.PI, Measure.ANGULAR_SPEED));
        assertEquals("1.5 kJ", units.format(1500, Measure.ENERGY));
        assertEquals("lbf*in", units.unit(Measure.TORQUE).symbol());
        assertEquals("0.5", units.format(0.5, Measure.NUMBER));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-0.0, 0", "1234567, 1234570", "1e-7, 1e-7", "-2.5e12, -2.5e12", "NaN, undefined"})
    void writesNumbersPlainly(double value, String text) {
        assertEquals(text, Numbers.format(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            in rpm       | in ft/s ft*lbf hp in^3 lb*in lbf*in/rad lbf*s/in psi
            ft lb        | ft ft/s ft*lbf hp ft^3 lb*ft lbf*ft/rad lbf*s/ft psi
            lbf*ft psi   | in ft/s ft*lbf hp in^3 lb*in lbf*in/rad lbf*s/in psi
            1/in kW      | in ft/s ft*lbf kW in^3 lb*in lbf*in/rad lbf*s/in psi
            mm hp GPa    | mm m/s J hp m^3 kg*m N*m/rad N*s/m MPa
            m/min N/mm^2 | mm m/min J W m^3 kg*m N*m/rad N*s/m N/mm^2
            """)
    void measuresThatAreNotWrittenKeepToTheFilesSystem(String written, String shown) {
        var units =
                new DisplayUnits(Stream.of(written.split(" ")).map(Units::of).toList());
        Stream<Measure> measures = Stream.of(
                Measure.LENGTH,
                Measure.RUNNING_SPEED,
                Measure.ENERGY,
                Measure.POWER,
                Measure.VOLUME,
                Measure.UNBALANCE,
                Measure.TORSIONAL_STIFFNESS,
                Measure.DAMPING,
                Measure.STRESS);
        assertEquals(
                shown,
                String.join(
                        " ",
                        measures.map(measure -> units.unit(measure).symbol()).toList()));
    }
}
