package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.report.Result;
import org.linkwork.core.study.ParametricModel;
import org.linkwork.core.study.Variant;
import org.linkwork.dsl.api.UsageException;

class ParametricTest {
    private static ParametricModel sweep(String members, List<String> parameters, String... results) {
        return Texts.parse(Texts.fourBar(members)).parametric("FourBar", parameters, List.of(results));
    }

    private static double first(Variant variant) {
        assertEquals(Optional.empty(), variant.fault());
        return ((Result.Scalar) variant.results().get(0)).value();
    }

    @Test
    void eachVariantMatchesTheClosedForm() {
        ParametricModel model = sweep("output y = C.y[100 deg]", List.of("r"), "y + r");
        ParametricModel copy = model.copy();
        for (double crank = 0.02; crank < 0.05; crank += 0.007) {
            assertEquals(Texts.pinC(crank, Math.toRadians(100)).y() + crank, first(model.vary(crank)), 1e-12);
            assertEquals(Texts.pinC(0.03, Math.toRadians(100)).y() + 0.03, first(copy.vary(0.03)), 1e-12);
        }
    }

    @Test
    void aFaultyVariantSaysWhyAndLeavesTheNextAlone() {
        ParametricModel model = sweep("param k = 1 from 0 to 2", List.of("r", "k"), "B.x.max");
        assertEquals("out-of-range", model.vary(-0.01, 1).fault().orElseThrow().code());
        assertEquals("out-of-range", model.vary(0.03, 3).fault().orElseThrow().code());
        assertTrue(model.vary(1, 1).fault().isPresent());
        assertEquals(0.03, first(model.vary(0.03, 1)), 1e-12);
    }

    @Test
    void marginsTellByHowMuchEachRequireHolds() {
        Variant variant = sweep("require B.x.max <= 40 mm\nrequire r >= 10 mm and r > 60 mm", List.of("r"))
                .vary(0.03);
        assertArrayEquals(new double[] {0.25, -0.5}, variant.margins(), 1e-9);
        assertEquals("require B.x.max <= 40 mm", variant.requirements().get(0));
    }

    @Test
    void aFileParameterReachesThroughOtherModels() {
        String text = "param size = 40 mm\n" + Texts.fourBar("").replace("r = 40 mm", "r = size")
                + "mechanism Next = FourBar(r = FourBar.B.y.max / 2)";
        ParametricModel model = Texts.parse(text).parametric("Next", List.of("size"), List.of("B.x.max + FourBar.r"));
        assertEquals(0.045, first(model.vary(0.03)), 1e-12);
        assertEquals(0.03, first(model.vary(0.02)), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C.q.max", "C.x +", "C.x + 1 kg", "(C.x, C.y)"})
    void anExpressionThatCannotWorkIsRefusedAtOnce(String result) {
        assertThrows(UsageException.class, () -> sweep("", List.of("r"), result));
    }

    @Test
    void soIsAnUnknownParameter() {
        assertThrows(UsageException.class, () -> sweep("", List.of("q"), "C.x"));
        assertThrows(UsageException.class, () -> sweep("", List.of("r", "r"), "C.x"));
    }
}
