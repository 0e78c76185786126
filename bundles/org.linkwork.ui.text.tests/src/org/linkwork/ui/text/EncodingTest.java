package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.editors.text.IStorageDocumentProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    private static final String TEXT = "// Maß\r\nparam größe=90°\r\nparam x=1 MM";
    private static final String TIDY = "// Maß\r\nparam größe = 90°\r\nparam x = 1 mm\r\n";

    @RegisterExtension
    final Bench bench = new Bench();

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void aFileKeepsItsEncodingAndLineEnds(Charset charset, boolean isMarked, @TempDir Path folder)
            throws CoreException, IOException {
        String mark = isMarked ? "\uFEFF" : "";
        IFile inside = bench.write("inside.mech", (mark + TEXT).getBytes(charset));
        Path outside = Files.write(folder.resolve("out side.mech"), (mark + TEXT).getBytes(charset));
        assertEquals(TEXT.indexOf("MM"), Bench.markers(inside).get(0).getAttribute(IMarker.CHAR_START, 0));
        tidy(bench.open(inside));
        tidy(bench.openOutside(outside));
        assertArrayEquals((mark + TIDY).getBytes(charset), inside.readAllBytes());
        assertArrayEquals((mark + TIDY).getBytes(charset), Files.readAllBytes(outside));
    }

    @Test
    void followsAFileThatIsSavedAnotherWayElsewhere() throws CoreException {
        bench.open(bench.write("a.mech", TEXT.getBytes(Charset.forName("windows-1252"))))
                .editor
                .close(false);
        Bench.settle();
        assertEquals(TEXT, bench.open(bench.write("a.mech", TEXT)).text());
    }

    private static void tidy(Typist typist) {
        assertEquals(TEXT, typist.text());
        assertEquals(List.of("MM"), typist.underlined());
        typist.select("MM").type("mm").run("format").save();
    }

    @Test
    void anEncodingThatTheUserChoosesIsTaken(@TempDir Path folder) throws CoreException, IOException {
        Path file = Files.write(folder.resolve("a.mech"), TEXT.getBytes(Charset.forName("windows-1252")));
        Typist typist = bench.openOutside(file).after("Maß").type(" ω");
        ((IStorageDocumentProvider) typist.editor.getDocumentProvider())
                .setEncoding(typist.editor.getEditorInput(), "UTF-8");
        typist.save();
        assertEquals(TEXT.replace("Maß", "Maß ω"), Files.readString(file));
    }
}
