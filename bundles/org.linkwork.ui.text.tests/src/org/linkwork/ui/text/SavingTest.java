package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.texteditor.IDocumentProviderExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.linkwork.core.io.TextFile;

class SavingTest {
    private static final String TEXT = "param x = 1\n";

    @RegisterExtension
    final Bench bench = new Bench();

    @TempDir
    Path folder;

    /** A second name for the old file would show any write into it, which a full disk could cut short. */
    @Test
    void aSaveNeverWritesIntoTheOldFile() throws CoreException, IOException {
        Path outside = Files.writeString(folder.resolve("a.mech"), TEXT);
        for (Typist typist : List.of(bench.open(TEXT), bench.openOutside(outside))) {
            Path file = typist.session.file();
            Path old = Files.createLink(file.resolveSibling("old"), file);
            typist.after("1").type("2").save();
            assertEquals(List.of(TEXT, "param x = 12\n"), List.of(Files.readString(old), Files.readString(file)));
            assertFalse(typist.editor.isDirty());
            assertEquals(TEXT, typist.undo().save().text());
            assertEquals(TEXT, Files.readString(file));
        }
    }

    @Test
    void undoingBackToTheSavedTextLeavesNothingToSave() throws CoreException {
        Typist typist = bench.open(TEXT).after("1").type("2").save().after("x").type("y");
        assertTrue(typist.editor.isDirty());
        assertFalse(typist.undo().editor.isDirty());
    }

    @Test
    void aPlaceThatCannotBeWrittenIsExplained() throws CoreException, IOException {
        Typist typist = bench.open(TEXT);
        Path target = Files.createDirectory(folder.resolve("taken.mech"));
        var input = new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(target.toUri()));
        CoreException failure = assertThrows(
                CoreException.class,
                () -> typist.editor.getDocumentProvider().saveDocument(null, input, typist.session.document(), true));
        assertEquals("Cannot write " + target + ": it is a folder. Nothing was written to it.", failure.getMessage());
    }

    @Test
    void aFileThatCannotBeReadOrShownIsNotOpened() throws CoreException, IOException {
        byte[] mixed = "// größe\n// ?\n".getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 2] = (byte) 0xe9;
        assertRefused("line 2 holds a character in another encoding", bench.open(bench.write("mixed.mech", mixed)));
        assertRefused("a line has more than", bench.open("//".repeat(500_001)));
        assertRefused("not a text file", bench.open(bench.write("image.mech", new byte[] {1, 2, 0, 0, 0, 0, 3, 4})));
        assertRefused(
                "larger than the limit",
                bench.openOutside(Files.writeString(folder.resolve("big.mech"), " ".repeat(TextFile.LARGEST + 1))));
    }

    private static void assertRefused(String reason, Typist typist) {
        var documents = typist.editor.getDocumentProvider();
        var input = typist.editor.getEditorInput();
        String shown = ((IDocumentProviderExtension) documents).getStatus(input).getMessage();
        assertTrue(shown.contains(reason), shown);
        assertFalse(typist.session.isEditable());
        assertThrows(CoreException.class, () -> documents.saveDocument(null, input, typist.session.document(), true));
    }
}
