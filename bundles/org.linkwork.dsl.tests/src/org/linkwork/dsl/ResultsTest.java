package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.study.Study;
import org.linkwork.core.study.Verdict;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.export.Position;
import org.linkwork.export.TextResults;

/** Results in outputs and checks, against the four-bar's closed form. */
class ResultsTest {
    private static final double CRANK = 0.04;

    @Test
    void aSeriesIsItsStartUnlessIndexed() {
        Study study = Texts.sound(Texts.fourBar("output a = C.x.start\noutput b = C.x[200 deg]\noutput c = C.x"));
        assertEquals(Texts.pinC(CRANK, Math.toRadians(60)).x(), Texts.number(study, "a"), 1e-12);
        assertEquals(Texts.pinC(CRANK, Math.toRadians(200)).x(), Texts.number(study, "b"), 1e-12);
        assertEquals(Texts.pinC(CRANK, 1).x(), Texts.series(study, "c").at(1), 1e-12);
    }

    @Test
    void arithmeticOnSeriesGivesASeries() {
        Study study = Texts.sound(Texts.fourBar("""
                output reach = hypot(C.x, C.y)
                output farthest = reach.max
                output nearest = hypot(C.x, C.y).min
                output tip = magnitude((B.vx, B.vy)).mean
                output above = (B.y > 0).mean
                output where = B.x.minAt
                """));
        assertEquals(0.16, Texts.number(study, "farthest"), 1e-10);
        assertEquals(0.08, Texts.number(study, "nearest"), 1e-10);
        assertEquals(CRANK * 4 * Math.PI, Texts.number(study, "tip"), 1e-9);
        assertEquals(0.5, Texts.number(study, "above"), 1e-5);
        assertEquals(Math.PI, Texts.number(study, "where"), 1e-6);
    }

    /** B runs round a circle of 40 mm about the origin. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1 m / (B.x - 7 mm)).max                  | Infinity
            (1 m / (B.x - 7 mm)).min                  | -Infinity
            (1 m / (B.x - 7 mm)).mean                 | NaN
            (1 / sqrt(abs(B.x - 7 mm) / 1 m)).max     | Infinity
            tan(crank.angle).min                      | -Infinity
            (1 m / (B.x + 40.000001 mm)).max          | 1e9
            (B.y / sin(crank.angle)).max              | 0.04
            if(B.x > 7 mm, B.x, 0).min                | 0
            """)
    void aFormulaIsUnboundedWhereItsDivisorPassesZero(String formula, double expected) {
        double found = Texts.number(Texts.sound(Texts.fourBar("output x = " + formula)), "x");
        assertEquals(expected, found, Double.isFinite(expected) ? 1e-6 * expected : 0);
    }

    @Test
    void aHugeOutputDoesNotRoundTheOtherResultsToZero() {
        Study study = Texts.sound(Texts.fourBar("output life = 1e15\noutput far = 1e15 m\noutput near = r"));
        String text = TextResults.of(study, Position.START, false).replaceAll(" +", " ");
        assertTrue(text.contains("mobility.actual 1\n") && text.contains("near 40 mm\n"), text);
    }

    @Test
    void aDerivedAngleKeepsCountingTurns() {
        Study study = Texts.sound(Texts.fourBar("output twice = 2 * crank.angle"));
        assertEquals(2 * 20.0, Texts.series(study, "twice").at(20), 1e-9);
    }

    @Test
    void aWordComparesBareOrQuoted() {
        Study study = Texts.sound(Texts.fourBar("""
                expect grashof.type = crank-rocker
                expect grashof.type = "crank-rocker"
                expect grashof.class = grashof
                expect grashof.type != double-crank
                expect input.turns
                """));
        assertEquals(5, study.verdicts().size());
    }

    @Test
    void aParameterMayShareItsNameWithALink() {
        Study study = Texts.sound(
                Texts.fourBar("param rocker = 3\noutput a = rocker * rocker.length\noutput b = rocker.angle"));
        assertEquals(0.24, Texts.number(study, "a"), 1e-15);
        assertEquals(Texts.pinC(CRANK, Math.PI / 3).minus(new Vec2(0.1, 0)).angle(), Texts.number(study, "b"), 1e-12);
    }

    @Test
    void aLinkCalledInputDoesNotHideTheInput() {
        Study study = Texts.sound(
                Texts.fourBar("output a = input.angle\noutput b = input.start").replace("rocker", "input"));
        assertEquals(Texts.pinC(CRANK, Math.PI / 3).minus(new Vec2(0.1, 0)).angle(), Texts.number(study, "a"), 1e-12);
        assertEquals(Math.PI / 3, Texts.number(study, "b"), 1e-12);
    }

    @Test
    void aNameThatIsAParameterAndADifferentOutputIsRefused() {
        assertEquals(
                List.of("ambiguous-name"),
                Texts.errorCodes(Texts.parse(Texts.fourBar("output r = 2 * r\nexpect r = 40 mm"))));
        Texts.sound(Texts.fourBar("output r = 2 * r\nexpect FourBar.r = 80 mm"));
    }

    /** A load on the crank alone is balanced by the drive alone. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 N*m * sin(input)                                  | 1
            if(input < 20 deg, 0, 3 N*m)                        | 3
            [(0 deg, 0), (60 deg, 8 N*m), (1 rev, 0)]           | 4
            Source.B.y * 100 N                                  | 2
            Source.B.y * 100 N + 1 N*m * cos(2 * input)         | 2.5
            """)
    void aPropertyMayVaryWithTheInput(String value, double atThirtyDegrees) {
        String source = Texts.fourBar("").replace("FourBar", "Source");
        Study study = Texts.sound(source + Texts.fourBar("torque on crank { value = " + value + " }"));
        assertEquals(-atThirtyDegrees, Texts.series(study, "drive.effort").at(Math.PI / 6), 1e-10);
    }

    @Test
    void aFormulaOfTheWrongDimensionIsRefusedWhereItStands() {
        List<Finding> errors = Texts.errors(Texts.parse(Texts.fourBar("torque on crank { value = 1 N*m + input }")));
        assertEquals(
                List.of("11: cannot add a torque and an angle"),
                errors.stream()
                        .map(error -> error.location().line() + ": " + error.message())
                        .toList());
    }

    @Test
    void oneModelFeedsAnother() {
        String text = "mechanism Next = FourBar(r = FourBar.B.x.max / 2)\n" + Texts.fourBar("output top = B.y.max");
        MechDocument document = Texts.parse(text).with(Map.of("FourBar.r", "30 mm"));
        assertEquals(0.015, Texts.number(document.study("Next").orElseThrow(), "top"), 1e-12);
    }

    @Test
    void anOverrideChangesTheResultAndDropsTheExpects() {
        MechDocument document = Texts.parse(Texts.fourBar("expect B.x.max = 40 mm\nrequire r < 50 mm"))
                .with(Map.of("r", "45mm"));
        Study study = Texts.sound(document);
        assertEquals(Texts.pinC(0.045, Math.PI / 3).y(), Texts.number(study, "C.y"), 1e-12);
        assertEquals(
                List.of("require r < 50 mm"),
                study.verdicts().stream().map(Verdict::text).toList());
        assertEquals(0.045, study.parameters().get(0).value());
    }

    @Test
    void aWordIsSetWithoutQuotes() {
        MechDocument document = Texts.parse(Texts.fourBar("param type = \"none\"\nrequire grashof.type = type"));
        assertEquals(List.of("require-failed"), Texts.errorCodes(document));
        Texts.sound(document.with(Map.of("type", "crank-rocker")));
    }

    @ParameterizedTest
    @CsvSource({"FourBar.B.y, 1", "FourBar.B.y.start, 0", "'hypot(FourBar.B.x, FourBar.B.y)', 0"})
    void aSeriesThatIsCutToItsStartGetsAWarning(String radius, long warnings) {
        MechDocument document = Texts.parse(Texts.fourBar("") + "mechanism Next = FourBar(r = " + radius + ")");
        assertEquals(
                warnings,
                document.findings().stream()
                        .filter(found -> found.code().equals("start-only"))
                        .count());
    }

    @Test
    void anOverrideIsChecked() {
        MechDocument document = Texts.parse(Texts.fourBar(""));
        assertEquals(List.of("missing-unit"), Texts.errorCodes(document.with(Map.of("r", "45"))));
        assertEquals(List.of("wrong-dimension"), Texts.errorCodes(document.with(Map.of("r", "45 kg"))));
        UsageException unknown = assertThrows(UsageException.class, () -> document.with(Map.of("R", "45 mm")));
        assertEquals("there is no parameter 'R'; did you mean 'r'?", unknown.getMessage());
    }

    @Test
    void documentationAndRangesReachTheStudy() {
        Study study = Texts.sound("/// First.\n/// Second.\n"
                + Texts.fourBar("/// Width.\nparam w = 2 in from 1 in to 3 in\nparam d = 2 * w"));
        assertEquals("First.\nSecond.", study.documentation());
        Parameter width = study.parameters().get(1);
        assertEquals(
                List.of("Width.", "in", false),
                List.of(width.documentation(), width.unit().symbol(), width.isDerived()));
        assertEquals(0.0762, width.range().orElseThrow().high(), 1e-15);
        assertTrue(study.parameters().get(2).isDerived());
    }

    @Test
    void workIsCancelledByInterruptionAndCanStartAgain() {
        MechDocument document = Texts.parse(Texts.fourBar(""));
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, document::findings);
        } finally {
            Thread.interrupted();
        }
        assertSame(Texts.sound(document).report(), document.studies().get(0).report());
    }
}
