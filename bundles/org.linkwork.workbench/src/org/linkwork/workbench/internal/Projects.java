package org.linkwork.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.linkwork.packages.Project;
import org.linkwork.ui.text.MechProjects;

/** Makes folders into workspace projects that have a linkwork.toml and the builder. */
public final class Projects {
    private Projects() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /** Where the project of this name lies, or by default would. */
    public static Path folder(String name) {
        IProject project = root().getProject(name);
        return (project.exists() ? project.getLocation() : root().getLocation().append(name)).toPath();
    }

    /** Creates whatever of folder, manifest and project is missing, and keeps the rest. */
    public static IProject open(String name, Path folder) throws CoreException, IOException {
        if (Files.notExists(folder.resolve(Project.MANIFEST))) {
            Project.create(folder, Project.nameFor(name));
        }
        IProject project = root().getProject(name);
        ICoreRunnable opening = monitor -> {
            if (!project.exists()) {
                IProjectDescription description = project.getWorkspace().newProjectDescription(name);
                description.setLocation(folder.equals(folder(name)) ? null : IPath.fromPath(folder));
                project.create(description, null);
            }
            project.open(null);
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            MechProjects.enable(project, null);
        };
        project.getWorkspace().run(opening, null);
        return project;
    }

    /** The open projects that have a linkwork.toml. */
    public static List<IProject> withManifest() {
        return Stream.of(root().getProjects()).filter(Projects::hasManifest).toList();
    }

    public static boolean hasManifest(IProject project) {
        return project.isOpen() && project.getFile(Project.MANIFEST).exists();
    }

    /** Takes in what changed on disk behind the workbench's back. */
    public static void refreshAll() {
        Job job = Job.createSystem("Refreshing the workspace", (ICoreRunnable)
                monitor -> root().refreshLocal(IResource.DEPTH_INFINITE, monitor));
        job.schedule();
    }
}
