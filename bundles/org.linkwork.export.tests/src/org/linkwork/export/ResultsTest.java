package org.linkwork.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.diagnostic.Severity;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Study;

class ResultsTest {
    private final Study crank = Studies.crank();

    @Test
    void textIsInTheFilesUnitsAndFreeOfNoise() {
        String expected = """
                mechanism Crank
                  A crank.

                  count     2
                  reaction  undefined
                  turns     yes
                  tag       =1+1

                       at input = 90 deg  min  max
                  A.x                  0   -5    5  cm

                  FAILS  require A.x.max < 4 cm  (5 cm)
                  0 of 1 check passed.

                  --all shows 1 more result.
                """;
        assertEquals(
                expected, TextResults.of(crank, Position.at(crank, Quantity.of(Math.PI / 2, Measure.ANGLE)), false));
    }

    @Test
    void jsonIsSiWithNullForWhatDoesNotExist() throws IOException {
        StringWriter out = new StringWriter();
        JsonResults json = new JsonResults(out);
        json.add(Readings.whole(crank, Position.at(crank, Quantity.of(Math.PI / 3, Measure.ANGLE)), 3));
        json.finish(List.of());
        JsonObject model = JsonParser.parseString(out.toString())
                .getAsJsonObject()
                .getAsJsonArray("models")
                .get(0)
                .getAsJsonObject();
        JsonObject results = model.getAsJsonObject("results");
        assertEquals(0.025, results.getAsJsonObject("A.x").get("value").getAsDouble(), 1e-15);
        assertEquals(-0.05, results.getAsJsonObject("A.x.min").get("value").getAsDouble(), 1e-15);
        assertEquals("m", results.getAsJsonObject("A.x.max").get("unit").getAsString());
        assertTrue(results.getAsJsonObject("reaction").get("value").isJsonNull());
        assertEquals(
                3,
                model.getAsJsonObject("series")
                        .getAsJsonObject("input")
                        .getAsJsonArray("values")
                        .size());
    }

    @Test
    void csvHasUnitsInItsHeader() throws IOException {
        StringWriter out = new StringWriter();
        new CsvResults(out, false).add(Readings.sampled(crank, 2));
        assertEquals("input [rad],A.x [m]\n0.0,0.05\n3.141592653589793,-0.05\n", out.toString());
    }

    @Test
    void csvTextIsNeverAFormula() throws IOException {
        StringWriter out = new StringWriter();
        new CsvRows(out).text("=1+1").text("a,b").number(Double.NaN).number(-2).endRow();
        assertEquals("'=1+1,\"a,b\",,-2.0\n", out.toString());
    }

    @Test
    void anInputOfTheWrongDimensionIsRefused() {
        ModelFault fault = assertThrows(ModelFault.class, () -> Position.at(crank, Quantity.of(1, Measure.TIME)));
        assertEquals("the input of Crank is an angle, not a time", fault.getMessage());
    }

    @Test
    void aFindingShowsItsLineWithACaretAndNoControlCharacters() {
        Finding finding =
                new Finding(Studies.PLACE, Severity.ERROR, "missing-unit", "no unit", "write 40 mm", List.of());
        assertEquals(
                List.of(
                        "a.mech:3:9: error[missing-unit]: no unit",
                        "    \tlength 40 // </text></pre><script>alert(1)</script>&\uFFFD",
                        "    \t       ^^",
                        "    hint: write 40 mm"),
                FindingText.of(finding).lines().toList());
    }
}
