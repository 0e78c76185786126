package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckTest extends ModelFolder {
    @Test
    void aFaultShowsItsPlaceLineCaretAndHint() throws IOException {
        String file = write("a.mech", SLIDER_CRANK.replace("50 mm", "50"));
        Run run = Run.of("check", file);
        assertEquals(1, run.status());
        assertEquals(
                List.of(
                        file + ":9:29: error[missing-unit]: expected a length, found a bare number",
                        "      link rod(A, P) { length = 50 }",
                        "                                ^^",
                        "    hint: add a unit, as in 50 mm"),
                run.err().lines().toList());
    }

    @Test
    void aFolderIsCheckedIntoJUnitXml() throws IOException {
        write("good.MECH", pumpWith("require P.x.range >= 59 mm"));
        write("deep/bad.mech", pumpWith("require P.x.range >= 61 mm"));
        write(".hidden/skipped.mech", "not a model");
        Run run = Run.of("check", folder.toString(), "--junit", path("out.xml"));
        assertEquals(1, run.status());
        assertTrue(run.out().startsWith("2 files checked: 1 error"), run.out());
        assertTrue(Files.readString(folder.resolve("out.xml"))
                .matches("(?s).*bad.mech\" tests=\"2\" failures=\"2\".*good.MECH\" tests=\"2\" failures=\"0\".*"));
    }

    @Test
    void formatKeepsEncodingAndLineEnds() throws IOException {
        String tidy = "\uFEFF// Maße\r\n" + SLIDER_CRANK.replace("\n", "\r\n");
        Path file =
                Files.writeString(folder.resolve("a.mech"), tidy.replace("r = 30", "r=30"), StandardCharsets.UTF_16LE);
        assertEquals(1, Run.of("format", "--check", file.toString()).status());
        assertEquals(0, Run.of("format", file.toString()).status());
        assertArrayEquals(tidy.getBytes(StandardCharsets.UTF_16LE), Files.readAllBytes(file));
    }

    @Test
    void formatLeavesABrokenFileAlone() throws IOException {
        String file = write("a.mech", "mechanism   A {");
        assertEquals(1, Run.of("format", file).status());
        assertEquals("mechanism   A {", Files.readString(Path.of(file)));
    }

    @Test
    void helpListsTheCommandsAndNoCommandIsWrongUsage() {
        assertTrue(Run.of("--help").out().matches("(?s).*check.*analyze.*export.*workbench.*"));
        assertTrue(Run.of("--version").out().startsWith("Linkwork "));
        assertEquals(2, Run.of().status());
        assertEquals(2, Run.of("analyse").status());
    }
}
