package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ExportTest extends ModelFolder {
    @Test
    void svgShowsEachElement() throws IOException {
        assertEquals(
                0,
                Run.of("export", write("a.mech", SLIDER_CRANK), "-o", path("a.svg"))
                        .status());
        String svg = Files.readString(folder.resolve("a.svg"));
        for (String element : new String[] {"ground O", "pin A", "link rod", "slider piston"}) {
            assertTrue(svg.contains("data-element=\"" + element + "\""), element);
        }
    }

    @Test
    void oneOfSeveralModelsMustBeChosen() throws IOException {
        String file = write("a.mech", SLIDER_CRANK + SLIDER_CRANK.replace("Pump", "Press"));
        Run run = Run.of("export", file, "-o", path("a.dxf"));
        assertEquals(2, run.status());
        assertTrue(run.err().contains("add --model Pump or Press"), run.err());
        assertEquals(
                0,
                Run.of("export", file, "-o", path("a.dxf"), "--model", "Press").status());
    }

    @Test
    void aFaultyModelWritesNoDrawingButStillAReport() throws IOException {
        String file = write("a.mech", pumpWith("expect P.x.range = 1 m"));
        assertEquals(1, Run.of("export", file, "-o", path("a.dxf")).status());
        assertFalse(Files.exists(folder.resolve("a.dxf")));
        assertEquals(1, Run.of("report", file, "-o", path("a.html")).status());
        assertTrue(Files.readString(folder.resolve("a.html")).contains(">failed</span>"));
    }

    @Test
    void anOutputThatCannotBeWrittenIsAClearError() throws IOException {
        String file = write("a.mech", SLIDER_CRANK);
        Run run = Run.of("export", file, "-o", path("missing/a.svg"));
        assertEquals(2, run.status());
        assertTrue(run.err().endsWith("a.svg: its folder does not exist\n"), run.err());
        assertEquals(2, Run.of("report", file, "-o", file).status());
        assertEquals(SLIDER_CRANK, Files.readString(folder.resolve("a.mech")));
    }
}
