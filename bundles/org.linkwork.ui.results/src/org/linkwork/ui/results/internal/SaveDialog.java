package org.linkwork.ui.results.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks where to write a file. */
public final class SaveDialog {
    private SaveDialog() {}

    /** The path chosen, with the ending, or null. It may exist: ask {@link #mayWrite}. */
    public static String ask(Shell shell, Path usual, String ending) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFilterExtensions(new String[] {"*." + ending});
        dialog.setFilterPath(Objects.toString(usual.getParent(), null));
        dialog.setFileName(Objects.toString(usual.getFileName(), ""));
        String chosen = dialog.open();
        return chosen == null || chosen.endsWith("." + ending) ? chosen : chosen + "." + ending;
    }

    public static Optional<String> problem(Path file, String ending) {
        if (!file.isAbsolute() || file.getParent() == null || !Files.isDirectory(file.getParent())) {
            return Optional.of("Give the whole path of a file in a folder that exists.");
        }
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending)
                ? Optional.empty()
                : Optional.of("The file's name must end in ." + ending + ".");
    }

    /** Asks before a file is replaced. */
    public static boolean mayWrite(Shell shell, Path file) {
        return Files.notExists(file)
                || MessageDialog.openQuestion(shell, "Replace File", file + " exists already. Replace it?");
    }
}
