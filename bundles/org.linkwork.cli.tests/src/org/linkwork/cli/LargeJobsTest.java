package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs past a limit of the commands are refused, and those within them need no more memory than their largest file. */
class LargeJobsTest extends ModelFolder {
    private static final List<String> SMALL_HEAP = Run.program("-Xmx64m");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze FILE --steps 1000001                                                   | 2 | from 1 to 1000000
            analyze FILE --steps 1000000 --format csv                                      | 1 | the limit is 20000000
            sweep FILE --vary r=1mm..2mm:100000001 --result r                              | 2 | from 1 to 100000000
            sweep FILE --vary r=1mm..2mm:10001 --vary k=1..2:10000 --result r              | 2 | 100000000
            """)
    void tooManyStepsOrVariantsAreRefused(String command, int status, String said) throws IOException {
        String file = write("a.mech", pumpWith("param k = 1"));
        Run run = Run.of(Arrays.stream(command.split(" "))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray(String[]::new));
        assertEquals(status, run.status(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains(said), run.err());
    }

    /** Each of the others keeps about 10 MB, so they do not fit together either. */
    @Test
    void aFileThatOutgrowsTheHeapIsRefusedAndTheOthersAreCheckedOneByOne() throws Exception {
        write("a.mech", longLists(200));
        for (int i = 0; i < 8; i++) {
            write("b" + i + ".mech", longLists(15));
        }
        Run run = Run.process(folder, SMALL_HEAP, "check", ".");
        assertTrue(
                run.err().contains("a.mech:1:1: error[limit-exceeded]: the file's values and solved models do not fit"),
                run.err());
        assertTrue(run.err().contains("9 files checked: 1 error,"), run.err());
    }

    /** A page quotes each model's text, in which a sign of markup takes five bytes: here 2.5 MB a model. */
    @Test
    void aReportThatOutgrowsAQuarterOfTheHeapIsRefusedAndLeavesNoFile() throws Exception {
        String comment = ("// " + "&".repeat(5000) + "\n").repeat(100);
        for (int i = 0; i < 8; i++) {
            write(
                    "a" + i + ".mech",
                    "rod R {\n" + comment + "length = 3 m, mass = 2 kg, centre = 1 m, gyration = 1 m\n}");
        }
        Run run = Run.process(folder, SMALL_HEAP, "report", ".", "-o", "all.html");
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains("the page would be larger than the limit of 1"), run.err());
        assertFalse(Files.exists(folder.resolve("all.html")));
    }

    @Test
    void aParameterIsSetInFilesThatAreReadAgain() throws IOException {
        write("a.mech", SLIDER_CRANK);
        write("b.mech", pumpWith("require r < 35 mm"));
        Run run = Run.of("check", folder.toString(), "--set", "r = 36mm");
        assertTrue(run.err().contains("r is 36 mm, not below 35 mm"), run.err());
        assertTrue(run.out().startsWith("2 files checked: 1 error"), run.out());
    }

    private static String longLists(int count) {
        return "param a = [" + "1, ".repeat(100) + "]\n"
                + IntStream.range(0, count)
                        .mapToObj(i -> "param b" + i + " = [" + "2 * a, ".repeat(130) + "]\n")
                        .collect(Collectors.joining());
    }
}
