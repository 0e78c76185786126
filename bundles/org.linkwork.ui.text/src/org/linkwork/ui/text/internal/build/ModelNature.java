package org.linkwork.ui.text.internal.build;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.linkwork.ui.text.MechProjects;

/** Puts the builder on a project, and takes it off. */
public final class ModelNature implements IProjectNature {
    private IProject project;

    /** For a project that came without the nature, such as an imported folder. */
    public static void enableSoon(IProject project) throws CoreException {
        if (project.hasNature(MechProjects.NATURE)) {
            return;
        }
        Job job = Job.createSystem("Adding the model builder", monitor -> {
            IResource description = project.getFile(IProjectDescription.DESCRIPTION_FILE_NAME);
            if (description.exists() && !description.getResourceAttributes().isReadOnly()) {
                MechProjects.enable(project, monitor);
            }
        });
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
    }

    @Override
    public void configure() throws CoreException {
        ICommand command = project.getDescription().newCommand();
        command.setBuilderName(ModelBuilder.ID);
        setBuilder(List.of(command));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(List.of());
        project.deleteMarkers(MechProjects.MARKER, false, IResource.DEPTH_INFINITE);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject owner) {
        project = owner;
    }

    private void setBuilder(List<ICommand> own) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<ICommand> others = Stream.of(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(ModelBuilder.ID));
        description.setBuildSpec(Stream.concat(others, own.stream()).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }
}
