package org.linkwork.ui.diagram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linkwork.ui.diagram.internal.Desk.FOUR_BAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FileTest {
    private static final String LONGER = FOUR_BAR.replace("r = 40", "r = 50");

    @RegisterExtension
    final Desk desk = new Desk();

    private Path path() {
        return desk.file().getLocation().toPath();
    }

    private void changeOnDisk() throws IOException, CoreException {
        Files.writeString(path(), LONGER);
        Files.setLastModifiedTime(path(), FileTime.from(Instant.now().plusSeconds(10)));
        desk.file().refreshLocal(IResource.DEPTH_ZERO, null);
    }

    @Test
    void typingAndDrawingShareOneHistoryAndOneDirtyState() throws CoreException {
        Hand hand = desk.open(FOUR_BAR).choose("Pin").click(60, 20);
        assertTrue(hand.editor().isDirty());
        String drawn = hand.text();
        hand.type("the throw", "radius").pane().commands().undo();
        assertEquals(drawn, hand.text());
        assertEquals(
                FOUR_BAR, hand.command(IWorkbenchCommandConstants.EDIT_UNDO).text());
        assertFalse(hand.editor().isDirty());
    }

    @Test
    void aCleanEditorFollowsTheDisk() throws IOException, CoreException {
        Hand hand = desk.open(FOUR_BAR);
        changeOnDisk();
        Desk.await(() -> hand.text().equals(LONGER));
        hand.settle().assertAt("pin B", 0, 50);
    }

    @Test
    void unsavedWorkSurvivesAChangeOnDiskWhichIsNotOverwrittenUnasked() throws IOException, CoreException {
        Hand hand = desk.open(FOUR_BAR).choose("Pin").click(60, 20);
        String drawn = hand.text();
        changeOnDisk();
        assertTrue(Desk.answering("No|Don't.*|Ignore.*", () -> hand.editor().doSave(new NullProgressMonitor())));
        assertEquals(drawn, hand.text());
        assertEquals(LONGER, Files.readString(path()));
    }

    @Test
    void aReadOnlyFileStillRunsButIsNotChanged() throws IOException, CoreException {
        Hand hand = desk.open(FOUR_BAR);
        ResourceAttributes attributes = desk.file().getResourceAttributes();
        attributes.setReadOnly(true);
        desk.file().setResourceAttributes(attributes);
        Desk.answering("No", () -> hand.choose("Edit").drag(120, 90, 120, 110));
        assertEquals(FOUR_BAR, hand.text());
        assertTrue(hand.diagram().notice().contains("read-only"), hand.diagram().notice());
        hand.assertAt("pin C", 120, 90);
        hand.choose("Move").drag(0, 40, -40, 0).assertAt("pin B", -40, 0);
        assertEquals(FOUR_BAR, Files.readString(path()));
    }

    @Test
    void closingUnsavedAsksFirst() throws IOException, CoreException {
        Hand hand = desk.open(FOUR_BAR).choose("Pin").click(60, 20);
        String drawn = hand.text();
        assertTrue(Desk.answering("Cancel", () -> assertFalse(Desk.page().closeEditor(hand.editor(), true))));
        assertEquals(FOUR_BAR, Files.readString(path()));
        assertTrue(Desk.answering("Save", () -> assertTrue(Desk.page().closeEditor(hand.editor(), true))));
        assertEquals(drawn, Files.readString(path()));
    }
}
