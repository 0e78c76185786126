package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.linkwork.ui.text.Bench.CAR;
import static org.linkwork.ui.text.Bench.FOUR_BAR;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class RenameTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void renamesAcrossFilesAndUndoesAllAtOnce() throws CoreException {
        Charset windows = Charset.forName("windows-1252");
        String car = "// für hinten\r\n" + CAR.replace("\n", "\r\n");
        IFile closed = bench.write("car.mech", car.getBytes(windows));
        Typist typist = bench.open(FOUR_BAR).after("length = r");
        rename(typist, "größe");
        assertEquals(FOUR_BAR.replace(" r ", " größe "), typist.text());
        assertArrayEquals(car.replace("(r ", "(größe ").getBytes(windows), closed.readAllBytes());
        assertEquals(List.of(), Bench.codes(closed));

        Bench.answerDialog(dialog -> assertEquals("Undo", dialog.getText()));
        typist.editor.getAction(ITextEditorActionConstants.UNDO).run();
        assertEquals(FOUR_BAR, typist.text());
        assertArrayEquals(car.getBytes(windows), closed.readAllBytes());
    }

    @Test
    void aNameThatAFileCannotStoreMakesItUtf8AfterAWarning() throws CoreException {
        String car = "// für hinten\n" + CAR;
        IFile closed = bench.write("car.mech", car.getBytes(Charset.forName("windows-1252")));
        Typist typist = bench.open(FOUR_BAR).after("length = r");
        Bench.answerDialog(dialog -> enter(dialog, "ρ"));
        Bench.answerDialog(warning ->
                assertEquals("Continue", warning.getDefaultButton().getText().replace("&", "")));
        typist.run("rename");
        assertArrayEquals(car.replace("(r ", "(ρ ").getBytes(StandardCharsets.UTF_8), closed.readAllBytes());
    }

    @Test
    void takesInUnsavedUsesInAnotherEditor() throws CoreException {
        Typist wiper = bench.open(FOUR_BAR);
        Typist car = bench.open(bench.write("car.mech", CAR)).after("35 mm)").type("\nmechanism Front = Wiper");
        Bench.page().activate(wiper.editor);
        rename(wiper.after("Wip"), "Arm");
        assertEquals(CAR.replace("Wiper", "Arm") + "mechanism Front = Arm\n", car.text());
    }

    @Test
    void renamesOutsideTheWorkspace(@TempDir Path folder) throws CoreException, IOException {
        Path car = Files.writeString(folder.resolve("car.mech"), CAR);
        rename(
                bench.openOutside(Files.writeString(folder.resolve("wiper.mech"), FOUR_BAR))
                        .after("Wip"),
                "Arm");
        assertEquals("wiper.mech", Bench.page().getActiveEditor().getTitle());
        Bench.page().saveAllEditors(false);
        assertEquals(CAR.replace("Wiper", "Arm"), Files.readString(car));
    }

    private static void rename(Typist typist, String name) {
        Bench.answerDialog(dialog -> enter(dialog, name));
        typist.run("rename");
    }

    private static void enter(Shell dialog, String name) {
        Typist.controls(Text.class)
                .filter(field -> field.getShell() == dialog)
                .findFirst()
                .orElseThrow()
                .setText(name);
    }
}
