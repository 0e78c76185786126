package org.linkwork.workbench.internal.create;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.linkwork.workbench.internal.Projects;
import org.linkwork.workbench.internal.form.FormPage;
import org.linkwork.workbench.internal.form.TaskWizard;

/** Shows a folder, such as a colleague's clone, as a project without copying it. */
public final class OpenFolderWizard extends TaskWizard implements IImportWizard {
    private Text field;

    public OpenFolderWizard() {
        super("Open Folder as Project");
    }

    @Override
    public void addPages() {
        addPage(new FormPage("Open a folder", "It stays where it is, and gets a linkwork.toml if it has none.") {
            @Override
            protected void fill(Composite grid) {
                field = path("F&older:", "", this::chooseFolder);
            }

            @Override
            protected Optional<String> problem() {
                return folderProblem();
            }
        });
    }

    @Override
    public boolean performFinish() {
        Path folder = folder();
        IProject project = project();
        boolean isDone = perform("Opening " + folder, () -> Projects.open(project.getName(), folder));
        if (isDone) {
            BasicNewResourceWizard.selectAndReveal(project, workbenchPage().getWorkbenchWindow());
        }
        return isDone;
    }

    private Optional<String> folderProblem() {
        Path folder = folder();
        if (!folder.isAbsolute() || folder.getFileName() == null || !Files.isDirectory(folder)) {
            return Optional.of("Give the whole path of a folder.");
        }
        IProject project = project();
        if (project.exists()) {
            return Optional.of("The workspace has a project named " + project.getName() + " already.");
        }
        IPath location = folder.equals(Projects.folder(project.getName())) ? null : IPath.fromPath(folder);
        IStatus status = project.getWorkspace().validateProjectLocation(project, location);
        return status.isOK() ? Optional.empty() : Optional.of(status.getMessage());
    }

    private Path folder() {
        return Path.of(field.getText().strip()).normalize();
    }

    private IProject project() {
        return Projects.root().getProject(folder().getFileName().toString());
    }
}
