package org.linkwork.workbench.internal.share;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.linkwork.core.study.Finding;
import org.linkwork.export.FindingText;

/** Asks for a project and a folder, and lists the errors that keep the project from being packed. */
final class ExportPackagePage extends ProjectPage {
    private Text folder;
    private Text errors;

    ExportPackagePage(Optional<IResource> near) {
        super(
                "Export a package",
                "Every model is checked first. The name and version are those in linkwork.toml.",
                near);
    }

    Path folder() {
        return Path.of(folder.getText().strip());
    }

    void show(List<Finding> findings) {
        Path root = project().getLocation().toPath();
        errors.setText(findings.stream()
                .filter(Finding::isError)
                .map(finding -> FindingText.of(finding).replace(root + File.separator, ""))
                .collect(Collectors.joining("\n")));
        errors.setVisible(true);
    }

    @Override
    protected void fill(Composite grid) {
        projectChoice();
        folder = path("&To folder:", System.getProperty("user.home"), this::chooseFolder);
        errors = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        errors.setFont(JFaceResources.getTextFont());
        errors.setVisible(false);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(400, 160)
                .applyTo(errors);
    }

    @Override
    protected Optional<String> problem() {
        return folder().isAbsolute() && Files.isDirectory(folder())
                ? Optional.empty()
                : Optional.of("Give the whole path of a folder that exists.");
    }
}
