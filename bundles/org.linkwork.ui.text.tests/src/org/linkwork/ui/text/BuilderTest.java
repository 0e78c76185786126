package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.linkwork.ui.text.Bench.CAR;
import static org.linkwork.ui.text.Bench.FOUR_BAR;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BuilderTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void marksAFileThatIsNotOpen() throws CoreException {
        IMarker marker = Bench.markers(bench.write("wiper.mech", FOUR_BAR.replace("80 mm", "80")))
                .get(0);
        assertEquals(9, marker.getAttribute(IMarker.LINE_NUMBER, 0));
        assertEquals(FOUR_BAR.indexOf("80 mm"), marker.getAttribute(IMarker.CHAR_START, 0));
        assertEquals(
                "Add the unit mm",
                IDE.getMarkerHelpRegistry().getResolutions(marker)[0].getLabel());
    }

    @Test
    void rechecksAnImporterAsItsImportComesChangesAndGoes() throws CoreException {
        IFile car = bench.write("car.mech", CAR);
        assertEquals(List.of("bad-import"), Bench.codes(car));
        IFile wiper = bench.write("wiper.mech", FOUR_BAR);
        assertEquals(List.of(), Bench.codes(car));
        bench.write("wiper.mech", FOUR_BAR.replace(" r ", " s "));
        assertEquals(List.of("unknown-name"), Bench.codes(car));
        wiper.delete(true, null);
        assertEquals(List.of("bad-import"), Bench.codes(car));
    }

    @Test
    void leavesAnUnrelatedFileAlone() throws CoreException {
        IFile faulty = bench.write("faulty.mech", "param x =");
        List<IMarker> before = Bench.markers(faulty);
        bench.write("wiper.mech", FOUR_BAR);
        assertFalse(before.isEmpty());
        assertEquals(before, Bench.markers(faulty));
    }

    @Test
    void followsAnImportIntoAnotherProject() throws CoreException {
        IFile wiper = bench.write("wiper.mech", FOUR_BAR);
        bench.newProject();
        IFile car = bench.write(
                "car.mech", CAR.replace("wiper.mech", "../" + wiper.getProject().getName() + "/wiper.mech"));
        assertEquals(List.of(), Bench.codes(car));
        wiper.delete(true, null);
        assertEquals(List.of("bad-import"), Bench.codes(car));
    }

    @Test
    void saysWhenAFileIsNoText() throws CoreException {
        IMarker marker = Bench.markers(bench.write("image.mech", new byte[] {1, 2, 0, 0, 0, 0, 3, 4}))
                .get(0);
        assertEquals("cannot read this file: it is not a text file", marker.getAttribute(IMarker.MESSAGE, ""));
    }
}
