package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each answer is analysed afresh, and held against the task itself and not against its own expects. */
class SynthesizeTest extends ModelFolder {
    private static final String THREE_POSES = "poses --pose 0mm,0mm,0deg --pose 50mm,30mm,20deg --pose 70mm,80mm,60deg";

    private Run attempt(String task) {
        return Run.of(Stream.concat(Stream.of(("synthesize " + task).split(" ")), Stream.of("-o", path("a.mech")))
                .toArray(String[]::new));
    }

    private Run synthesize(String task, String... options) {
        Run made = attempt(task);
        assertEquals(0, made.status(), made.err());
        assertEquals(0, Run.of("format", "--check", path("a.mech")).status());
        return analyze(options);
    }

    private Run analyze(String... options) {
        Run run = Run.of(Stream.concat(Stream.of("analyze", path("a.mech"), "--format", "json"), Stream.of(options))
                .toArray(String[]::new));
        assertEquals(0, run.status(), run.err());
        return run;
    }

    private static double[] series(Run run, String name) {
        JsonArray values =
                run.model().getAsJsonObject("series").getAsJsonObject(name).getAsJsonArray("values");
        return IntStream.range(0, values.size())
                .mapToDouble(i -> values.get(i).getAsDouble())
                .toArray();
    }

    /** The range of a series over one turn, and the ratio of the samples in which it rises and falls. */
    private static void assertStroke(double range, double timeRatio, double[] values) {
        long rising = IntStream.range(0, values.length)
                .filter(i -> values[(i + 1) % values.length] > values[i])
                .count();
        double share = Math.max(rising, values.length - rising) / (double) values.length;
        assertEquals(timeRatio / (1 + timeRatio), share, 1.5 / values.length);
        assertEquals(
                range,
                DoubleStream.of(values).max().orElseThrow()
                        - DoubleStream.of(values).min().orElseThrow(),
                1e-4 * range);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                THREE_POSES,
                THREE_POSES + " --pin 0mm,0mm --pin 40mm,0mm",
                "poses --pose 0mm,0mm,0deg --pose 100mm,25mm,90deg",
                "poses --pose 0mm,0mm,170deg --pose -60mm,40mm,200deg --pivot 0mm,90mm --pivot -80mm,-50mm"
            })
    void theBodyPassesThroughItsPosesInOrder(String task) throws IOException {
        synthesize(task, "--steps", "2");
        List<String> inputs = Pattern.compile("P\\.y\\)\\[(.*?)]")
                .matcher(Files.readString(folder.resolve("a.mech")))
                .results()
                .map(found -> found.group(1))
                .toList();
        List<MatchResult> poses = Pattern.compile("pose (-?\\d+)mm,(\\d+)mm,(\\d+)deg")
                .matcher(task)
                .results()
                .toList();
        assertEquals(poses.size(), inputs.size());
        for (int i = 0; i < poses.size(); i++) {
            Run run = analyze("--steps", "2", "--at=" + inputs.get(i));
            assertEquals(Double.parseDouble(poses.get(i).group(1)) / 1000, run.result("P.x"), 1e-6);
            assertEquals(Double.parseDouble(poses.get(i).group(2)) / 1000, run.result("P.y"), 1e-6);
            double angle = Math.atan2(run.result("Q.y") - run.result("P.y"), run.result("Q.x") - run.result("P.x"));
            assertEquals(
                    0,
                    Math.IEEEremainder(
                            Math.toDegrees(angle)
                                    - Double.parseDouble(poses.get(i).group(3)),
                            360),
                    1e-3);
        }
    }

    @Test
    void aGeneratorIsExactAtChebyshevsPointsAndCloseBetween() {
        Run run = synthesize("function x^2 --x 1..3 --crank 30deg..120deg --rocker 60deg..150deg", "--steps", "3");
        double[] ends = series(run, "rocker.angle");
        assertEquals(90, Math.toDegrees(ends[2] - ends[0]), 5);
        for (double x : new double[] {2 - Math.sqrt(3) / 2, 2, 2 + Math.sqrt(3) / 2}) {
            double input = run.result("input") + Math.toRadians(45 * (x - 1));
            double found = Math.toDegrees(
                    analyze("--steps", "2", "--at", input + "rad").result("rocker.angle"));
            assertEquals(0, Math.IEEEremainder(found - 60 - 90 * (x * x - 1) / 8, 180), 1e-3);
        }
    }

    @Test
    void freeStartsAreChosenForASmallError() {
        double[] angles = series(
                synthesize("function sin(x) --x 0deg..90deg --crank 120deg --rocker -60deg", "--steps", "31"),
                "rocker.angle");
        for (int i = 0; i <= 30; i++) {
            assertEquals(-60 * Math.sin(Math.toRadians(3 * i)), Math.toDegrees(angles[i] - angles[0]), 1);
        }
    }

    @Test
    void aGeneratorThatLocksShortOfItsRangeSaysSo() {
        Run run = attempt("function log10(x) --x 1..10 --crank 45deg..105deg --rocker 135deg..225deg");
        assertEquals(0, run.status(), run.err());
        assertTrue(run.err().contains("a dead point keeps the crank from covering its whole range"), run.err());
    }

    @ParameterizedTest
    @CsvSource({"1, 60", "1.25, 45", "1.6, 100", "2.5, 30"})
    void aCrankRockerHasItsSwingAndTimeRatio(double ratio, double swing) {
        Run run = synthesize("crank-rocker --ratio " + ratio + " --swing " + swing + "deg", "--steps", "720");
        assertStroke(Math.toRadians(swing), ratio, series(run, "rocker.angle"));
    }

    @ParameterizedTest
    @CsvSource({"1, ''", "1.4, ''", "1.2, --rod=120mm", "1.2, --offset=-30mm"})
    void aSliderCrankHasItsStrokeAndTimeRatio(double ratio, String option) {
        Run run = synthesize(
                "slider-crank --stroke 100mm --ratio " + ratio + " " + option + (option.isEmpty() ? "--force" : ""),
                "--steps",
                "720");
        assertStroke(0.1, ratio, series(run, "P.x"));
    }

    @ParameterizedTest
    @CsvSource({"61/25, spindle, 2.44", "180, spindle, 180", "18 --reverted, spindle, 18", "4.5 --planets 4, arm, 4.5"})
    void aTrainHasItsRatio(String task, String shaft, double ratio) {
        Run run = synthesize("gears --ratio " + task);
        assertEquals(ratio, Math.abs(run.result("motor.speed") / run.result(shaft + ".speed")), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                THREE_POSES + " --pivot 0mm,-50mm --pivot 140mm,0mm | 1 | branch defect",
                "poses --pose 0mm,0mm,0deg --pose 9mm,0mm,0deg --pose 20mm,0mm,0deg --pin 0mm,0mm --pin 5mm,0mm | 1 | in line",
                "poses --pose 0mm,0mm,0deg --pose 0mm,0mm,360deg | 1 | are the same",
                "poses --pose 0,5,0 --pose 1mm,1mm,1deg | 2 | add a unit",
                "function ln(x) --x -1..1 --crank 60deg --rocker 60deg | 2 | ln(",
                "slider-crank --ratio 3.5 --stroke 100mm | 1 | below 3",
                "gears --ratio 1000 --stages 1 | 1 | the nearest ratio"
            })
    void whatCannotBeDoneIsNamedAndNotWritten(String task, int status, String said) {
        Run run = attempt(task);
        assertEquals(status, run.status(), run.err());
        assertTrue(run.err().contains(said), run.err());
        assertFalse(Files.exists(folder.resolve("a.mech")));
    }

    @Test
    void anExistingFileIsKept() throws IOException {
        write("a.mech", SLIDER_CRANK);
        assertEquals(2, attempt("gears --ratio 2").status());
        assertEquals(SLIDER_CRANK, Files.readString(folder.resolve("a.mech")));
    }
}
