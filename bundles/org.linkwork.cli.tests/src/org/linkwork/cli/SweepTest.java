package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest extends ModelFolder {
    private static List<String[]> rows(Run run) {
        assertEquals(0, run.status(), run.err());
        return run.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    @Test
    void columnsAreTheParametersThenTheResultsInSi() throws IOException {
        String file = write(
                "a.mech",
                SLIDER_CRANK
                        .replace("length = 50 mm", "length = l")
                        .replace("  ground", "  param l = 50 mm\n  ground"));
        Run run = Run.of(
                "sweep",
                file,
                "--vary",
                "r=10mm..30mm:21",
                "--vary",
                "l=2in..4in:3",
                "--result",
                "P.x[90deg]",
                "--result",
                "P.x.max");
        assertEquals(
                "r [m],l [m],P.x[90deg] [m],P.x.max [m],fault",
                run.out().lines().findFirst().orElseThrow());
        List<String[]> rows = rows(run);
        assertEquals(63, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            double r = 0.010 + 0.001 * (i / 3);
            double l = 0.0254 * (2 + i % 3);
            double[] found = Arrays.stream(rows.get(i), 0, 4)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertArrayEquals(new double[] {r, l, Math.sqrt(l * l - r * r), r + l}, found, 1e-12);
        }
    }

    @Test
    void numbersAreThoseOfAnalyzeWhateverTheSteps() {
        String file = Run.example("linkages/jansen.mech");
        for (String[] row :
                rows(Run.of("sweep", file, "--vary", "r=11mm..17.5mm:4", "--result", "F.y.max", "--steps", "7"))) {
            Run single = Run.of("analyze", file, "--set", "r=" + row[0] + "m", "--format", "json", "--steps", "2");
            assertEquals(single.result("F.y.max"), Double.parseDouble(row[1]), 0);
        }
    }

    @Test
    void aMovedPivotOrPointIsReadAfreshForEachVariant() throws IOException {
        String text = pumpWith("point T on rod at (t, 0 mm)")
                .replace("ground O at (0 mm,", "param t = 1 mm\n  param x = 0 mm\n  ground O at (x,")
                .replace("{ length = r }", "");
        Run run = Run.of(
                "sweep",
                write("a.mech", text),
                "--vary",
                "x=0mm..20mm:3",
                "--vary",
                "t=10mm..20mm:2",
                "--result",
                "T.x[180deg]");
        for (String[] row : rows(run)) {
            // The crank is as drawn, from x to 30 mm, and here lies in line with the rod.
            assertEquals(
                    2 * Double.parseDouble(row[0]) - 0.03 + Double.parseDouble(row[1]),
                    Double.parseDouble(row[2]),
                    1e-12);
        }
        assertEquals(6, rows(run).size());
    }

    @Test
    void aVariantThatCannotAssembleSaysWhy() {
        Run run = Run.of(
                "sweep",
                Run.example("linkages/crank-rocker.mech"),
                "--vary",
                "r=30mm..400mm:2",
                "--result",
                "grashof.type");
        assertEquals(List.of("0.03", "crank-rocker", ""), List.of(rows(run).get(0)));
        assertEquals("", rows(run).get(1)[1]);
        assertTrue(rows(run).get(1)[2].contains("cannot-assemble"), run.out());
    }

    @Test
    void itStopsWhenItsOutputIsClosed() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        String[] command = {
            "sweep", write("a.mech", SLIDER_CRANK), "--vary", "r=1mm..30mm:100000000", "--result", "P.x.max"
        };
        assertEquals(2, Main.run(new PrintWriter(closed), new PrintWriter(new StringWriter()), command));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r=30..45:5               | P.x.max | add a unit
            r=30deg..45deg:5         | P.x.max | length
            r=30mm..45mm             | P.x.max | number of values
            r=30mm:5                 | P.x.max | is written as
            r=30mm..45mm:0           | P.x.max | from 1 to
            r=1mm..2mm:9999999999999 | P.x.max | from 1 to
            r:5                      | P.x.max | has no range
            q=30mm..45mm:5           | P.x.max | no parameter 'q'
            r=30mm..45mm:5           | Z.x.max | Z.x.max
            """)
    void wrongUsageIsRefusedBeforeAnyRow(String vary, String result, String said) throws IOException {
        Run run = Run.of("sweep", write("a.mech", SLIDER_CRANK), "--vary", vary, "--result", result);
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains(said), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"link", "link extra(A, Z)", "pin Q at (1 kg, 0 mm)"})
    void aBrokenModelIsExplainedInPlaceOfRows(String member) throws IOException {
        Run run = Run.of("sweep", write("a.mech", pumpWith(member)), "--vary", "r=1mm..2mm:2", "--result", "P.x.max");
        assertEquals(1, run.status(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains("^"), run.err());
    }
}
