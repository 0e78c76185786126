package org.linkwork.workbench.internal.share;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.linkwork.ui.results.internal.SaveDialog;
import org.linkwork.workbench.internal.form.FormPage;

/** Asks what to write of the model in the editor, in which format, and where. */
final class ExportModelPage extends FormPage {
    private final List<Export> exports;
    private final Path base;
    private Combo what;
    private Combo format;
    private Text file;

    /** {@code base} is the usual file, without suffix and ending. */
    ExportModelPage(String title, String description, List<Export> exports, Path base) {
        super(title, description);
        this.exports = exports;
        this.base = base;
    }

    Path file() {
        return Path.of(file.getText().strip()).normalize();
    }

    Export.Writer writer() {
        return export().formats().get(ending());
    }

    @Override
    protected void fill(Composite grid) {
        what = combo("&What:", exports.stream().map(Export::title).toList(), SWT.READ_ONLY);
        format = combo("F&ormat:", List.of(), SWT.READ_ONLY);
        file = path("&To file:", base.toString(), usual -> SaveDialog.ask(getShell(), Path.of(usual), ending()));
        what.addListener(SWT.Selection, event -> offerFormats());
        format.addListener(SWT.Selection, event -> nameFile());
        offerFormats();
    }

    @Override
    protected Optional<String> problem() {
        return SaveDialog.problem(file(), ending());
    }

    private void offerFormats() {
        format.setItems(export().formats().keySet().stream()
                .map(ending -> ending.toUpperCase(Locale.ROOT))
                .toArray(String[]::new));
        format.select(0);
        nameFile();
    }

    private void nameFile() {
        String folder = new File(file.getText()).getParent();
        file.setText(new File(folder, base.getFileName() + export().suffix() + "." + ending()).toString());
        file.setSelection(file.getCharCount());
    }

    private Export export() {
        return exports.get(what.getSelectionIndex());
    }

    private String ending() {
        return format.getText().toLowerCase(Locale.ROOT);
    }
}
