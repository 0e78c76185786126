package org.linkwork.core.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;

class ValueTypeTest {
    private static final Site SITE = new Site("link crank", "length");
    private static final ValueType<Double> LENGTH = new ValueType.Real(Measure.LENGTH, Range.NOT_NEGATIVE);

    @Test
    void onlyZeroNeedsNoUnit() {
        assertEquals(0, LENGTH.convert(of(0, Measure.NUMBER), SITE));
        assertEquals(
                "add a unit, as in 40 mm", fault(LENGTH, of(40, Measure.NUMBER)).hint());
    }

    @Test
    void namesWhatIsWrong() {
        assertEquals(
                "expected a length, found a mass",
                fault(LENGTH, of(1, Measure.MASS)).message());
        assertEquals(
                "'length' must be at least 0 mm, not -5 mm",
                fault(LENGTH, of(-0.005, Measure.LENGTH)).message());
        assertEquals(Codes.WRONG_TYPE, fault(LENGTH, new Value.Flag(true)).code());
        assertEquals(
                Codes.OUT_OF_RANGE,
                fault(LENGTH, of(Double.NaN, Measure.LENGTH)).code());
        assertEquals(
                Codes.OUT_OF_RANGE,
                fault(new ValueType.Count(Range.ANY), of(1.5, Measure.NUMBER)).code());
    }

    @Test
    void hertzIsNotAnAngularSpeed() {
        var speed = new ValueType.Real(Measure.ANGULAR_SPEED);
        assertEquals(
                Codes.WRONG_DIMENSION, fault(speed, of(50, Measure.FREQUENCY)).code());
    }

    @Test
    void aTableRunsStraightBetweenRowsAndMayStep() {
        Curve curve = table(row(0, 0), row(2, 10), row(2, -4), row(3, -4)).over(Measure.TIME);
        assertEquals(2.5, curve.at(0.5), 1e-15);
        assertEquals(-4, curve.at(2));
        assertEquals(List.of(0.0, 2.0, 3.0), curve.breaks());
    }

    @Test
    void aTableMustRiseAndSuitItsInput() {
        assertThrows(ModelFault.class, () -> table(row(1, 0), row(0, 1)).over(Measure.TIME));
        assertThrows(ModelFault.class, () -> table(row(0, 0), row(1, 1)).over(Measure.ANGLE));
    }

    private static Law table(Value... rows) {
        return new Law(new Value.Items(List.of(rows)), Measure.FORCE, SITE);
    }

    private static Value row(double time, double force) {
        return new Value.Tuple(List.of(of(time, Measure.TIME), of(force, Measure.FORCE)));
    }

    private static Value of(double si, Measure measure) {
        return new Value.Scalar(Quantity.of(si, measure));
    }

    private static Diagnostic fault(ValueType<?> type, Value value) {
        return assertThrows(ModelFault.class, () -> type.convert(value, SITE)).diagnostic();
    }
}
