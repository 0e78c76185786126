package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linkwork.core.report.Result;
import org.linkwork.core.study.Study;

class EncodingTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String TEXT = "// Maß\r\n\tparam größe=90°\r\nparam x=1 MM";
    private static final String TIDY = "// Maß\r\nparam größe = 90°\r\nparam x = 1 mm\r\n";

    @RegisterExtension
    final Bench bench = new Bench();

    @TempDir
    Path folder;

    /** One way in which people save a file. */
    private record Form(String charset, String mark) {
        byte[] bytes(String text) {
            return (mark + text).getBytes(Charset.forName(charset));
        }
    }

    static List<Form> forms() {
        return List.of(
                new Form("UTF-8", "\uFEFF"),
                new Form("UTF-16LE", "\uFEFF"),
                new Form("UTF-16BE", "\uFEFF"),
                new Form("UTF-16LE", ""),
                new Form("UTF-32LE", "\uFEFF"),
                new Form("windows-1252", ""));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aFileKeepsItsEncodingAndLineEnds(Form form) throws CoreException, IOException {
        IFile inside = bench.write("inside.mech", form.bytes(TEXT));
        Path outside = Files.write(folder.resolve("out side.mech"), form.bytes(TEXT));
        assertEquals(TEXT.indexOf("MM"), Bench.markers(inside).get(0).getAttribute(IMarker.CHAR_START, 0));
        tidy(bench.open(inside));
        tidy(bench.openOutside(outside));
        assertArrayEquals(form.bytes(TIDY), inside.readAllBytes());
        assertArrayEquals(form.bytes(TIDY), Files.readAllBytes(outside));
    }

    /** A triangle's mean is half its peak. The table is then changed in its own editor, and saved. */
    @ParameterizedTest
    @MethodSource("forms")
    void importsAndTablesAreReadInAnyEncoding(Form form) throws CoreException, IOException {
        String table = "Winkel (°);Größe (N·m)\r\n0;0\r\n180;12,5\r\n360;0";
        IFile csv = bench.write("Last é.csv", form.bytes(table));
        bench.write("Maße.mech", form.bytes("param drehzahl = 100\u00a0rpm // für\r\n"));
        String model = "import \"Maße.mech\"\nflywheel 车轮 {\n\ttorque = csv(\"Last é.csv\", \"Winkel\", \"Größe\")\n"
                + "\tspeed = drehzahl, speedFluctuation = 2 %\n}";
        ModelSession session = bench.open(bench.write("车轮 и.mech", model)).session;
        assertEquals(6.25, meanTorque(session), 1e-9);

        ITextEditor editor = (ITextEditor) IDE.openEditor(Bench.page(), csv);
        editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(table.replace("12,5", "25"));
        editor.doSave(null);
        assertArrayEquals(form.bytes(table.replace("12,5", "25")), csv.readAllBytes());
        Bench.await("the new table", () -> Math.abs(meanTorque(session) - 12.5) < 1e-9);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void saveAsKeepsTheEncoding(Form form) throws CoreException {
        Typist typist = bench.open(bench.write("a.mech", form.bytes(TEXT)));
        IFile copy = typist.editor
                .getEditorInput()
                .getAdapter(IFile.class)
                .getProject()
                .getFile("new/b.mech");
        typist.editor
                .getDocumentProvider()
                .saveDocument(null, new FileEditorInput(copy), typist.session.document(), true);
        assertArrayEquals(form.bytes(TEXT), copy.readAllBytes());
    }

    @Test
    void followsAFileThatIsSavedAnotherWayElsewhere() throws CoreException {
        IFile file = bench.write("a.mech", TEXT.getBytes(WINDOWS));
        file.setCharset(WINDOWS.name(), null);
        Typist typist = bench.open(bench.write("a.mech", TEXT));
        assertEquals(TEXT, typist.text());

        bench.write("a.mech", TIDY.getBytes(WINDOWS));
        Bench.await("the new text", () -> typist.text().equals(TIDY));
        typist.after("Maß").type("e").save();
        assertArrayEquals(TIDY.replace("Maß", "Maße").getBytes(WINDOWS), file.readAllBytes());
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNeverLost() throws CoreException, IOException {
        Path outside = Files.write(folder.resolve("a.mech"), TEXT.getBytes(WINDOWS));
        for (Typist typist :
                List.of(bench.open(bench.write("a.mech", TEXT.getBytes(WINDOWS))), bench.openOutside(outside))) {
            Bench.page().activate(typist.editor);
            String said = Bench.message("OK", typist.after("Maß").type(" ω")::save);
            assertTrue(said.contains("windows-1252") && typist.editor.isDirty(), said);
            assertArrayEquals(TEXT.getBytes(WINDOWS), Files.readAllBytes(typist.session.file()));

            Bench.message("Save as UTF-8", typist::save);
            assertEquals(TEXT.replace("Maß", "Maß ω"), Files.readString(typist.session.file()));
            assertEquals(TEXT.replace("Maß", "Maß ω"), typist.text());
        }
    }

    @Test
    void aFixFromTheProblemsViewKeepsEncodingTabsAndLineEnds() throws CoreException {
        String text = "// für\r\nmechanism M {\r\n\tground A at (0 mm, 0 mm)\r\n\tlink a(A, Ö)\r\n}";
        IFile file = bench.write("a.mech", text.getBytes(WINDOWS));
        IMarker marker = Bench.markers(file).get(0);
        Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
                .filter(fix -> fix.getLabel().equals("Declare ground Ö"))
                .findFirst()
                .orElseThrow()
                .run(marker);
        Bench.page().saveAllEditors(false);
        assertArrayEquals(
                text.replace("\tlink", "\tground Ö at (0 mm, 1 mm)\r\n\tlink").getBytes(WINDOWS), file.readAllBytes());
    }

    private static void tidy(Typist typist) {
        assertEquals(TEXT, typist.text());
        assertEquals(List.of("MM"), typist.underlined());
        typist.select("MM").type("mm").run("format").save();
    }

    private static double meanTorque(ModelSession session) {
        Study study = session.study()
                .orElseThrow(() -> new AssertionError(session.state().findings()));
        return ((Result.Scalar) study.find("meanTorque").orElseThrow()).value();
    }
}
