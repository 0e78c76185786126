package org.linkwork.ui.text.internal.files;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.ide.internal.Project;

/** Goes between files on disk, resources of the workspace and editors. */
public final class Models {
    private Models() {}

    public static Path path(IResource resource) {
        return resource.getLocation() == null
                ? Path.of(resource.getName()).toAbsolutePath()
                : resource.getLocation().toPath();
    }

    /** Text that is no local file, such as an old revision, counts as a file of its name in the current folder. */
    public static Path path(IEditorInput input) {
        return localFile(input)
                .orElseGet(() -> Path.of(input.getName()).toAbsolutePath().normalize());
    }

    static Optional<Path> localFile(IEditorInput input) {
        URI uri = input instanceof IURIEditorInput located ? located.getURI() : null;
        return Optional.ofNullable(uri)
                .filter(found -> EFS.SCHEME_FILE.equals(found.getScheme()))
                .map(found -> Path.of(found).normalize());
    }

    /** The resources at a path, whether or not the file exists. */
    public static Stream<IFile> resources(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()));
    }

    public static Optional<IFile> resource(Path file) {
        return resources(file).filter(IFile::exists).findFirst();
    }

    /** The models below a container, less those of hidden folders, where packages are unpacked. */
    public static List<IFile> within(IContainer container) throws CoreException {
        List<IFile> found = new ArrayList<>();
        container.accept(resource -> {
            if (resource instanceof IFile file && Project.isModel(file.getName())) {
                found.add(file);
            }
            return resource.getType() != IResource.FOLDER || !Project.isHidden(resource.getName());
        });
        return found;
    }

    public static IEditorPart open(IWorkbenchPage page, Path file) throws PartInitException {
        Optional<IFile> resource = resource(file);
        return resource.isPresent()
                ? IDE.openEditor(page, resource.get())
                : IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri()));
    }

    /** Opens a file and selects a stretch of it. */
    public static void show(IWorkbenchPage page, Location place) {
        try {
            if (open(page, Path.of(place.file())) instanceof ITextEditor editor) {
                editor.selectAndReveal(place.offset(), place.length());
            }
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
        }
    }
}
