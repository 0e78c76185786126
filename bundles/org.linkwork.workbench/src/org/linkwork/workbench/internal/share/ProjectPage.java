package org.linkwork.workbench.internal.share;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.linkwork.workbench.internal.Projects;
import org.linkwork.workbench.internal.form.FormPage;
import org.linkwork.workbench.internal.form.RefusalPage;

/** A page that starts with the choice of a project. */
abstract class ProjectPage extends FormPage {
    private final List<IProject> projects = Projects.withManifest();
    private final Optional<IResource> near;
    private Combo project;

    ProjectPage(String title, String description, Optional<IResource> near) {
        super(title, description);
        this.near = near;
    }

    /** This page, or one that explains why there is nothing to choose. */
    final FormPage orRefusal() {
        return projects.isEmpty()
                ? new RefusalPage(getTitle(), "No open project has a linkwork.toml. File > New Project makes one.")
                : this;
    }

    final IProject project() {
        return projects.get(project.getSelectionIndex());
    }

    final Combo projectChoice() {
        project = combo("&Project:", projects.stream().map(IProject::getName).toList(), SWT.READ_ONLY);
        project.select(Math.max(
                0, near.map(found -> projects.indexOf(found.getProject())).orElse(0)));
        return project;
    }
}
