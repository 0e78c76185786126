package org.linkwork.workbench.internal.share;

import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.ide.IDE;
import org.linkwork.dsl.internal.pack.CheckedPackage;
import org.linkwork.packages.Project;
import org.linkwork.ui.results.internal.SaveDialog;
import org.linkwork.ui.results.internal.Sessions;
import org.linkwork.workbench.internal.Projects;
import org.linkwork.workbench.internal.form.TaskWizard;

/** Packs a project, unless one of its checks fails. */
public final class ExportPackageWizard extends TaskWizard implements IExportWizard {
    private ExportPackagePage page;
    private volatile CheckedPackage checked;

    public ExportPackageWizard() {
        super("Export Package");
    }

    @Override
    public void addPages() {
        page = new ExportPackagePage(resource());
        addPage(page.orRefusal());
    }

    @Override
    public boolean performFinish() {
        IProject project = page.project();
        Path root = project.getLocation().toPath();
        if (!IDE.saveAllEditors(new IResource[] {project}, true)
                || !perform("Checking " + project.getName(), () -> checked = CheckedPackage.of(Project.open(root)))) {
            return false;
        }
        if (checked.hasErrors()) {
            page.show(checked.findings());
            refuse("Nothing was packed, because the project has errors.");
            return false;
        }
        Path file = page.folder().resolve(checked.packed().usualFileName());
        boolean isDone = SaveDialog.mayWrite(getShell(), file)
                && perform("Writing " + file, () -> checked.packed().write(file));
        if (isDone) {
            Projects.refreshAll();
            Sessions.say(workbenchPage(), "Wrote " + file);
        }
        return isDone;
    }
}
