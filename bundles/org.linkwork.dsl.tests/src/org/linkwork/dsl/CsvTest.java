package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;

/** Each table holds 1.5 bar at 0 deg and 1250.25 bar at 90 deg. */
class CsvTest {
    private static final String CALL = "csv(\"p.csv\")";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "angle (deg),pressure (bar)\n0,1.5\n90,1250.25\n",
                "angle [°];pressure [bar]\r\n0;1,5\r\n90;1250,25",
                "angle [°];pressure [bar]\n0;1,5\n90;1.250,25",
                "角度（deg）,圧力（bar）\n0,1.5\n90,1250.25",
                "angle / deg\tpressure / kPa\n0\t150\n90\t1.25025e5",
                "Run 4, 12 May\n\nangle in deg,p_bar\n\n0,1.5\n,\n90,1250.25\n\n",
                "Date;12.05.2024;Speed;1500\nangle (deg);p (bar)\n0;1,5\n90;1250,25",
                "Test bed 2;;\nangle;pressure;\ndeg;bar;\n0;1,5;\n90;1\u00A0250,25;",
                "sep=|\nangle (deg)|pressure (N/mm²)\n0|0.15\n90|125.025",
                "\"angle, deg\",\"pressure, bar\"\n\"0\",\"1,5\"\n\"90\",\"1250,25\"",
                "angle (deg),pressure (bar)\n0,1.5\n90,\"1,250.25\"",
                "# logged\n0 deg, 1.5 bar\n90 deg, 1250.25 bar",
                ",angle (deg),pressure (bar)\n,0,1.5\n,90,1250.25"
            })
    void readsATableAsPeopleSaveIt(String text) throws IOException {
        assertTable(load(text.getBytes(StandardCharsets.UTF_8), CALL));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void inAnyEncoding(String charset, boolean marked) throws IOException {
        assertTable(load(((marked ? "\uFEFF" : "") + "θ (°);p (bar)\n0;1,5\n90;1250,25").getBytes(charset), CALL));
    }

    @Test
    void columnsArePickedByHeadingAndUnitsCanBeGiven() throws IOException {
        assertTable(load(
                "t,p,Angle\n1,1.5,0\n2,1250.25,90".getBytes(StandardCharsets.UTF_8),
                "csv(\"p.csv\", \"angle\", \"p\", 1 deg, 1 bar)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a (deg),p (bar)/0,1,5/90,2,5      | "p.csv", line 2: it has 3 cells, where 2 are due
            a (deg);p (bar)/0;1,5/90;2.5      | "p.csv": it has both decimal commas (1,5) and decimal points (2.5)
            a (deg);p (bar)/0;1.250/90;2      | "p.csv": in 1.250, the '.' may be a decimal sign or may separate thousands
            a (deg),p (bar)/0,"1,250"/90,2    | "p.csv": in 1,250, the ',' may be a decimal sign or may separate thousands
            a (deg),p/0,1/90,2                | "p.csv": the column 'p' has no unit
            t,p (bar)/0,1/90,2                | "p.csv": the column 't' has no unit
            a (deg),p (barr)/0,1/90,2         | "p.csv": in the column 'p', unknown unit 'barr'
            a (deg),p (bar)/0,1/90,/180,2     | "p.csv", line 3: a value is missing
            a (deg),p (bar)/0,NaN/90,1        | "p.csv", line 2: 'NaN' is not a number
            a (deg),p (bar)/O,1/90,1/180,2    | "p.csv", line 2: 'O' is not a number
            a (deg),p (bar)/0,1/90,2/Total,3  | "p.csv", line 4: 'Total' is not a number
            a (deg),p (bar),q (bar)/0,1,2     | "p.csv": it has 3 columns, and a table takes two
            just words                        | "p.csv": it has no rows of two numbers
            """)
    void namesTheCauseOfWhatItRefuses(String rows, String message) throws IOException {
        List<Finding> errors = Texts.errors(load(rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8), CALL));
        assertEquals(List.of(message), errors.stream().map(Finding::message).toList());
    }

    @Test
    void aSpreadsheetsErrorIsNoComment() throws IOException {
        byte[] table = "a (deg),p (bar),q (bar)\n0,1,1\n#DIV/0!,9,9\n90,2,2".getBytes(StandardCharsets.UTF_8);
        assertEquals(
                "\"p.csv\", line 3: '#DIV/0!' is not a number",
                Texts.errors(load(table, "csv(\"p.csv\", \"a\", \"p\")")).get(0).message());
    }

    @Test
    void aTableStaysInsideItsFolder() throws IOException {
        Files.writeString(folder.resolve("p.csv"), "a (deg),p (bar)\n0,1\n90,2");
        MechDocument document = Mech.standard().parse(folder.resolve("inner/m.mech"), "param t = csv(\"../p.csv\")");
        assertEquals(List.of("outside-project"), Texts.errorCodes(document));
    }

    private MechDocument load(byte[] table, String call) throws IOException {
        Files.write(folder.resolve("p.csv"), table);
        return Mech.standard()
                .parse(
                        folder.resolve("m.mech"),
                        Texts.fourBar("param t = " + call + "\noutput a = t[1]\noutput b = t[2]"));
    }

    private static void assertTable(MechDocument document) {
        Study study = Texts.sound(document);
        assertEquals(0, Texts.number(study, "a.x"));
        assertEquals(1.5e5, Texts.number(study, "a.y"), 1e-6);
        assertEquals(Math.PI / 2, Texts.number(study, "b.x"), 1e-15);
        assertEquals(1250.25e5, Texts.number(study, "b.y"), 1e-6);
    }
}
