package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeTest extends ModelFolder {
    /** The piston comes as near as 50 mm - r, so r can be at most 38.1 mm, which is 1.5 in. */
    private static final String PUMP = pumpWith("require P.x.min >= 11.9 mm // Größe")
            .replace("r = 30 mm", "r = 1 in /* keep */ from 0.5 in to 1.9 in");

    private static Run optimize(String file, String... options) {
        return Run.of(
                Stream.concat(Stream.of("optimize", file), Stream.of(options)).toArray(String[]::new));
    }

    private static double after(Run run, String name) {
        assertEquals(0, run.status(), run.err());
        String row = run.out()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(row.split(" {2,}")[2].split(" ")[0]);
    }

    @Test
    void writingChangesOnlyTheNumberAndKeepsTheEncoding() throws IOException {
        String text = "\uFEFF" + PUMP.replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("a.mech"), text, StandardCharsets.UTF_16LE);
        Run run = optimize(file.toString(), "--maximize", "P.x.range", "--write");
        assertTrue(run.out().contains("50% more"), run.out());
        assertEquals(text.replace("r = 1 in", "r = 1.5 in"), Files.readString(file, StandardCharsets.UTF_16LE));
        assertEquals(0, Run.of("check", file.toString()).status());
    }

    @Test
    void anInstanceGetsAnArgumentAndItsBaseIsLeftAlone() throws IOException {
        String file = write("a.mech", PUMP + "mechanism Large = Pump\n");
        optimize(file, "--model", "Large", "--maximize", "r", "--write");
        assertEquals(PUMP + "mechanism Large = Pump(r = 1.5 in)\n", Files.readString(Path.of(file)));
        optimize(file, "--model", "Large", "--minimize", "r", "--write");
        assertEquals(PUMP + "mechanism Large = Pump(r = 0.5 in)\n", Files.readString(Path.of(file)));
    }

    @Test
    void nothingIsWrittenWhenTheRequiresCannotHold() throws IOException {
        String text = PUMP.replace("11.9 mm", "45 mm");
        String file = write("a.mech", text);
        Run run = optimize(file, "--maximize", "r", "--write");
        assertEquals(1, run.status());
        assertTrue(run.err().contains("require P.x.min >= 45 mm"), run.err());
        assertEquals(text, Files.readString(Path.of(file)));
    }

    @Test
    void aPathIsFittedToTargetPoints() throws IOException {
        // A circle is nearest to points 25 and 29 mm from its centre at a radius of 27 mm, 2 mm from each.
        String file =
                write("a.mech", pumpWith("output miss = pathDistance((A.x, A.y), [(15 mm, 20 mm), (-20 mm, -21 mm)])"));
        Run run = optimize(file, "--minimize", "miss", "--vary", "r=10mm..40mm", "--evaluations", "400");
        assertEquals(27, after(run, "r"), 0.01);
        assertEquals(2, after(run, "miss"), 1e-4);
    }

    @Test
    void countsStayWhole() throws IOException {
        String file = write("a.mech", """
                train Pair {
                  param n = 30 from 18 to 90
                  module = 2 mm
                  shaft motor { speed = 1000 rpm }
                  shaft wheel
                  gear A on motor { teeth = 20 }
                  gear B on wheel { teeth = n }
                  mesh A, B
                }
                """);
        assertEquals(63, after(optimize(file, "--minimize", "abs(wheel.ratio + pi)", "--evaluations", "400"), "n"));
    }

    @Test
    void counterweightsMeetBerkofAndLowensConditions() {
        Run run = optimize(
                Run.example("design/counterweights.mech"),
                "--minimize",
                "hypot(shaking.x, shaking.y)[0deg] + hypot(shaking.x, shaking.y)[90deg]");
        // Half the coupler's mass goes to each pin, and each side link is then balanced about its pivot.
        assertEquals((0.2 * 15 + 0.2 * 30) / 40, after(run, "crankWeight"), 1e-3);
        assertEquals((0.3 * 35 + 0.2 * 70) / 40, after(run, "rockerWeight"), 1e-3);
    }

    @Test
    void theSmallestCamIsThatOfThePressureAngleFormula() {
        Run run = optimize(
                Run.example("design/smallest-cam.mech"),
                "--minimize",
                "radius",
                "--vary",
                "radius",
                "--evaluations",
                "250");
        // In line, tan(angle) = s' / (base + roller + s) over the cycloidal rise of 20 mm in a quarter turn.
        double base = IntStream.range(0, 2000)
                .mapToDouble(i -> 2 * Math.PI * i / 2000)
                .map(u -> 40 / Math.PI * (1 - Math.cos(u)) * Math.sqrt(3) - 10 / Math.PI * (u - Math.sin(u)) - 8)
                .max()
                .orElseThrow();
        assertEquals(base, after(run, "radius"), 0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed 2                              | either --minimize or --maximize
            --minimize input.turns                | is not a number
            --minimize r --vary r=60mm..70mm      | outside the range
            --minimize r --set r=20mm             | has a range
            --minimize r --set r=20mm --write     | cannot go with --set
            """)
    void wrongUsageIsRefused(String options, String said) throws IOException {
        Run run = optimize(write("a.mech", PUMP), options.split(" "));
        assertEquals(2, run.status());
        assertTrue(run.err().contains(said), run.err());
    }
}
