package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest extends ModelFolder {
    @Test
    void jsonFollowsAtStepsAndSet() throws IOException {
        Run run = Run.of(
                "analyze",
                write("a b.mech", SLIDER_CRANK),
                "--format",
                "json",
                "--at",
                "-90deg",
                "--steps",
                "4",
                "--set",
                "r=40mm");
        assertEquals(0, run.status(), run.err());
        assertEquals(1, run.json().get("format").getAsInt());
        assertEquals(0.03, run.result("P.x"), 1e-12);
        assertEquals(0.09, run.result("P.x.max"), 1e-12);
        JsonArray inputs =
                run.model().getAsJsonObject("series").getAsJsonObject("input").getAsJsonArray("values");
        assertEquals(4, inputs.size());
        assertEquals(1.5 * Math.PI, inputs.get(3).getAsDouble(), 1e-12);
    }

    @Test
    void csvHasARowForEachStep() throws IOException {
        List<String> lines = Run.of("analyze", write("a.mech", SLIDER_CRANK), "--format", "csv", "--steps", "4")
                .out()
                .lines()
                .toList();
        int column = List.of(lines.get(0).split(",")).indexOf("P.x [m]");
        assertEquals(5, lines.size());
        assertEquals(0.04, Double.parseDouble(lines.get(2).split(",")[column]), 1e-12);
    }

    @Test
    void anUnreachablePoseIsAnErrorThatNamesTheLimits() throws IOException {
        // With r = 100 mm the rod stands upright at asin(50 / 100).
        Run run = Run.of("analyze", write("a.mech", SLIDER_CRANK), "--set", "r=100mm", "--at", "120deg");
        assertEquals(1, run.status());
        assertEquals("", run.out());
        assertTrue(
                run.err()
                        .contains("error[unreachable]: 120 deg is out of reach: input is limited to -30 deg .. 30 deg"),
                run.err());
    }

    @Test
    void aMissedRequireOnlyWarns() throws IOException {
        Run run = Run.of("analyze", write("a.mech", pumpWith("require P.x.range <= 60 mm")), "--set", "r=40mm");
        assertEquals(0, run.status());
        assertTrue(run.err().contains("warning[require-failed]"), run.err());
        assertTrue(run.out().contains("FAILS  require P.x.range <= 60 mm  (80 mm)"), run.out());
    }

    @Test
    void oneFaultyFileDoesNotStopTheOthers() throws IOException {
        Run run = Run.of(
                "analyze",
                write("bad.mech", "mechanism {"),
                path("none.mech"),
                write("a.mech", SLIDER_CRANK),
                "--format",
                "json");
        assertEquals(2, run.status());
        assertEquals("Pump", run.model().get("name").getAsString());
        assertEquals(
                "error",
                run.json()
                        .getAsJsonArray("diagnostics")
                        .get(0)
                        .getAsJsonObject()
                        .get("severity")
                        .getAsString());
        assertTrue(run.err().contains("none.mech: there is no such file"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "--steps, 0, --steps must be from 1 to 1000000",
        "--steps, 1.5, is not a whole number",
        "--at, 60, --at needs a unit",
        "--set, r, --set is written as in",
        "--set, q=1mm, there is no parameter called 'q'",
        "--model, Other, there is no model called 'Other'",
        "--format, xml, Invalid value for option '--format'"
    })
    void wrongUsageIsNamed(String option, String value, String message) throws IOException {
        Run run = Run.of("analyze", write("a.mech", SLIDER_CRANK), option, value);
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }
}
