package org.linkwork.ui.results.internal.plot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.linkwork.core.io.WholeFiles;
import org.linkwork.ui.results.internal.SaveDialog;

/** Writes a chart as a picture, or its numbers. */
final class ChartFiles {
    private static final List<String> ENDINGS = List.of("svg", "png", "csv");

    private ChartFiles() {}

    /** An ending that the user types wins over the format picked in the dialog. */
    static Optional<Path> ask(Shell shell, String stem) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Chart");
        dialog.setFilterExtensions(ENDINGS.stream().map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFilterNames(new String[] {"SVG drawing", "PNG picture", "CSV numbers, in SI"});
        dialog.setFilterPath(System.getProperty("user.home"));
        dialog.setFileName(stem.replaceAll("[^\\p{L}\\p{N}]+", "-"));
        return Optional.ofNullable(dialog.open())
                .map(name -> ENDINGS.contains(ending(name))
                        ? name
                        : name + "." + ENDINGS.get(Math.max(0, dialog.getFilterIndex())))
                .map(Path::of)
                .filter(file -> SaveDialog.mayWrite(shell, file));
    }

    static Path write(ChartSource source, Path file) {
        try {
            WholeFiles.write(file, source.asFile(ending(file.toString())));
            return file;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String ending(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
