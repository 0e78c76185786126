package org.linkwork.ui.text.internal.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Stamps;
import org.linkwork.ui.text.MechProjects;
import org.linkwork.ui.text.internal.Plugin;
import org.linkwork.ui.text.internal.files.Encodings;
import org.linkwork.ui.text.internal.files.Models;
import org.linkwork.ui.text.internal.files.WorkbenchProject;

/** Checks each model of a project, and again whenever it or a file that its check read or looked for has changed. */
public final class ModelBuilder extends IncrementalProjectBuilder {
    static final String ID = Plugin.ID + ".builder";

    /** A model that is absent here has yet to be checked. */
    private final Map<IFile, Stamps> checked = new HashMap<>();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        List<IFile> models = Models.within(getProject());
        forgetChanged(kind == FULL_BUILD ? null : getDelta(getProject()));
        checked.keySet().retainAll(new HashSet<>(models));
        List<IFile> due =
                models.stream().filter(model -> !checked.containsKey(model)).toList();
        SubMonitor progress = SubMonitor.convert(monitor, "Checking models", due.size());
        Project project = WorkbenchProject.saved();
        for (IFile model : due) {
            progress.subTask("Checking " + model.getName());
            check(model, project, progress.split(1));
        }
        return projectsRead();
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        checked.clear();
        getProject().deleteMarkers(MechProjects.MARKER, false, IResource.DEPTH_INFINITE);
    }

    /** None, so that a long analysis never holds up a save. A file saved meanwhile is checked by the next build. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }

    private void forgetChanged(IResourceDelta delta) {
        checked.entrySet()
                .removeIf(entry -> delta == null
                        || delta.findMember(entry.getKey().getProjectRelativePath()) != null
                        || !entry.getValue().areCurrent());
    }

    private void check(IFile model, Project project, IProgressMonitor monitor) throws CoreException {
        Path file = Models.path(model);
        try {
            Snapshot snapshot = project.snapshot(file);
            Markers.replace(model, Interruptible.run(monitor::isCanceled, snapshot::problems));
            checked.put(model, snapshot.stamps());
            Encodings.dropStale(model);
        } catch (IOException unreadable) {
            Markers.unreadable(model, unreadable);
            checked.put(model, Stamps.of(Set.of(file)));
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }

    /** The platform runs this builder when one of these changes, too. */
    private IProject[] projectsRead() {
        return checked.values().stream()
                .flatMap(stamps -> stamps.files().stream())
                .distinct()
                .flatMap(Models::resources)
                .map(IFile::getProject)
                .filter(project -> !project.equals(getProject()))
                .distinct()
                .toArray(IProject[]::new);
    }
}
