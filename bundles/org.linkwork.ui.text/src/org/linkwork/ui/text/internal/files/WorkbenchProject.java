package org.linkwork.ui.text.internal.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.linkwork.dsl.ide.internal.Project;

/** The workspace as the language's services see it. */
public final class WorkbenchProject {
    private WorkbenchProject() {}

    /** The open projects, with the text of unsaved editors as it now stands. */
    public static Project withUnsaved() {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Map<Path, String> unsaved = new HashMap<>();
        Stream.concat(Stream.of(buffers.getFileBuffers()), Stream.of(buffers.getFileStoreFileBuffers()))
                .filter(WorkbenchProject::isUnsavedLocalFile)
                .forEach(buffer -> unsaved.put(
                        Path.of(buffer.getFileStore().toURI()),
                        ((ITextFileBuffer) buffer).getDocument().get()));
        return new Project(folders(), unsaved);
    }

    /** The open projects as they are on disk. */
    public static Project saved() {
        return new Project(folders(), Map.of());
    }

    private static boolean isUnsavedLocalFile(IFileBuffer buffer) {
        return buffer instanceof ITextFileBuffer
                && buffer.isDirty()
                && buffer.getFileStore() != null
                && EFS.SCHEME_FILE.equals(buffer.getFileStore().toURI().getScheme());
    }

    private static List<Path> folders() {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .map(Models::path)
                .toList();
    }
}
