package org.linkwork.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.linkwork.dsl.ide.internal.Sample.assertHolds;

import org.junit.jupiter.api.Test;

class HoverTest {
    @Test
    void showsAParametersValueAndDocumentation() {
        assertEquals(
                "param r = 40 mm\nLength of the crank.",
                Sample.changed("3 * r", "3 * |r").hover());
    }

    @Test
    void worksOutAFormula() {
        assertHolds(Sample.withLine("param |d = 2 * r + 1 cm").hover(), "param d = 9 cm");
    }

    @Test
    void showsALinksLength() {
        assertHolds(Sample.changed("link coupler", "link |coupler").hover(), "length = 120 mm");
    }

    @Test
    void showsMobilityAndGrashofType() {
        String hover = Sample.changed("Wiper", "|Wiper").hover();
        assertHolds(hover, "Swings a wiper.");
        assertHolds(hover, "mobility.actual = 1");
        assertHolds(hover, "grashof.type = crank-rocker");
    }

    @Test
    void showsResults() {
        // The crank pin runs on a circle of 40 mm, and starts at 60 deg.
        assertHolds(Sample.withLine("output x = B.|x").hover(), "B.x = 20 mm  (from -40 mm to 40 mm)");
        assertHolds(Sample.withLine("output x = B.x.|range").hover(), "B.x.range = 80 mm");
    }

    @Test
    void explainsPropertiesAndUnits() {
        assertHolds(Sample.changed("start", "|start").hover(), "Default: as drawn");
        assertHolds(Sample.changed("80 mm", "3 |in").hover(), "1 in = 0.0254 m");
    }

    @Test
    void commentsStayTextInMarkdown() {
        Sample sample = Sample.of("/// <b>[x](y)\nparam |p = 1");
        assertHolds(
                Sample.SERVICES
                        .describe(sample.snapshot(), sample.caret())
                        .orElseThrow()
                        .markdown(),
                "\\<b\\>\\[x\\](y)");
    }
}
