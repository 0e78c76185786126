package org.linkwork.workbench.internal.share;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Asks for a project, and for where the package comes from. */
final class AddPackagePage extends ProjectPage {
    private Text source;
    private Text tag;

    AddPackagePage(Optional<IResource> near) {
        super("Add a package", "Its models can then be imported, as in import \"name/file.mech\".", near);
    }

    String source() {
        return source.getText().strip();
    }

    Optional<String> tag() {
        return Optional.of(tag.getText().strip()).filter(text -> !text.isEmpty());
    }

    @Override
    protected void fill(Composite grid) {
        projectChoice();
        source = path("F&rom:", "", start -> chooseFile());
        source.setMessage("A .mechpkg file, a folder or a git URL");
        tag = text("Git &tag:", "");
        tag.setMessage("The highest version");
    }

    @Override
    protected Optional<String> problem() {
        return source().isEmpty()
                ? Optional.of("Name a package file, a project's folder or a git URL.")
                : Optional.empty();
    }

    private String chooseFile() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {"*.mechpkg", "*"});
        return dialog.open();
    }
}
