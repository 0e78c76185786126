package org.linkwork.workbench.internal.share;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.ide.IDE;
import org.linkwork.packages.Project;
import org.linkwork.ui.results.internal.Sessions;
import org.linkwork.workbench.internal.form.TaskWizard;

/** Adds a package to a project. A failure leaves the project as it was. */
public final class AddPackageWizard extends TaskWizard implements IImportWizard {
    private AddPackagePage page;

    public AddPackageWizard() {
        super("Add Package");
    }

    @Override
    public void addPages() {
        page = new AddPackagePage(resource());
        addPage(page.orRefusal());
    }

    @Override
    public boolean performFinish() {
        IProject project = page.project();
        String source = page.source();
        Optional<String> tag = page.tag();
        boolean isDone = IDE.saveAllEditors(new IResource[] {project.getFile(Project.MANIFEST)}, true)
                && perform("Adding " + source, () -> {
                    Project.open(project.getLocation().toPath()).add(source, tag);
                    project.refreshLocal(IResource.DEPTH_INFINITE, null);
                });
        if (isDone) {
            Sessions.say(workbenchPage(), "Added " + source + " to the packages of " + project.getName());
        }
        return isDone;
    }
}
