package org.linkwork.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.linkwork.ui.text.MechProjects;
import org.linkwork.ui.text.internal.files.Models;

class WindowTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void isTitledAfterTheEditor() throws Exception {
        desk.open(Desk.ENGINE);
        assertEquals("model0.mech - Linkwork", Desk.shell().getText());
        Desk.page().closeAllEditors(false);
        assertEquals("Linkwork", Desk.shell().getText());
    }

    @Test
    void hasOnePerspective() {
        assertEquals(MechanismPerspective.ID, Desk.page().getPerspective().getId());
        // Tycho's test harness brings the stock IDE application, and with it the Resource perspective.
        List<String> offered = Stream.of(
                        PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives())
                .map(IPerspectiveDescriptor::getId)
                .filter(id -> !id.equals(IDE.RESOURCE_PERSPECTIVE_ID))
                .toList();
        assertEquals(List.of(MechanismPerspective.ID), offered);
    }

    @Test
    void offersNoViewThatHasNoUse() {
        List<String> views = Stream.of(
                        PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(view -> view.getLabel())
                .toList();
        assertTrue(views.containsAll(List.of("Project Explorer", "Results", "Plots", "Problems")), views.toString());
        assertEquals(
                List.of(),
                views.stream()
                        .filter(List.of("Tasks", "Bookmarks", "Synchronize", "History", "Welcome")::contains)
                        .toList());
    }

    @Test
    void opensAFileOutsideTheWorkspace(@TempDir Path folder) throws IOException {
        Editors.open(Desk.page(), Files.writeString(folder.resolve("elsewhere.mech"), Desk.ENGINE));
        assertEquals("Engine", desk.active().study().orElseThrow().name());
    }

    @Test
    void examplesNeverOverwriteTheUsersFiles(@TempDir Path source) throws Exception {
        Files.writeString(source.resolve("kept.mech"), "// shipped");
        Files.writeString(source.resolve("lost.mech"), "// shipped");
        IProject project = Examples.install(source);
        desk.write(Examples.PROJECT, "kept.mech", "// mine");
        project.getFile("lost.mech").delete(true, null);

        Examples.install(source);

        assertEquals("// mine", project.getFile("kept.mech").readString());
        assertEquals("// shipped", project.getFile("lost.mech").readString());
        assertTrue(project.hasNature(MechProjects.NATURE));
    }

    @Test
    void examplesAreFoundThroughALink(@TempDir Path folder) throws Exception {
        Path real = Files.createDirectory(folder.resolve("real"));
        Files.writeString(real.resolve("one.mech"), "// shipped");
        IProject project = Examples.install(Files.createSymbolicLink(folder.resolve("link"), real));
        assertEquals("// shipped", project.getFile("one.mech").readString());
    }

    @Test
    void aSecondStartOpensItsFileInThisWindow(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("second start.mech"), Desk.ENGINE);
        Handover handover = Handover.in(Models.path(Projects.root()));
        CompletableFuture<Boolean> sent =
                CompletableFuture.supplyAsync(() -> handover.send(List.of(file), Duration.ofMinutes(1)));
        Screen.await("the answer", sent::isDone);
        assertTrue(sent.get());
        assertEquals(file, desk.active().file());
    }

    @Test
    void aRequestThatNobodyTakesIsWithdrawn(@TempDir Path workspace) {
        Handover handover = Handover.in(workspace);
        assertFalse(handover.send(List.of(workspace.resolve("a.mech")), Duration.ZERO));
        assertArrayEquals(new String[0], handover.folder().toFile().list());
    }
}
