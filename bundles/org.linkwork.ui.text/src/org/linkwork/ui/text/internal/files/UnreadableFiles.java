package org.linkwork.ui.text.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.Document;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.StorageDocumentProvider;
import org.linkwork.core.io.FileErrors;
import org.linkwork.core.io.TextFile;

/** Takes the inputs that get no file buffer. For a file that is not opened, the editor shows why. */
final class UnreadableFiles extends StorageDocumentProvider {
    /** The text widget takes many seconds to paint a longer line. */
    private static final int LONGEST_LINE = 1_000_000;

    /** Stands in for the text of such a file. */
    static final class Blank extends Document {}

    /** Why a local file is not opened: it is too large, or a save would lose bytes that are no characters. */
    static Optional<String> obstacle(IEditorInput input) {
        Optional<Path> file = Models.localFile(input).filter(Files::exists);
        try {
            boolean isTooWide = file.isPresent()
                    && TextFile.read(file.get()).text().lines().anyMatch(line -> line.length() > LONGEST_LINE);
            return isTooWide
                    ? Optional.of("Cannot show " + input.getName() + ": a line has more than " + LONGEST_LINE
                            + " characters.")
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.of("Cannot read " + input.getName() + ": " + FileErrors.cause(unreadable) + ".");
        }
    }

    @Override
    protected ElementInfo createElementInfo(Object element) throws CoreException {
        Optional<String> obstacle = element instanceof IEditorInput input ? obstacle(input) : Optional.empty();
        if (obstacle.isEmpty()) {
            return super.createElementInfo(element);
        }
        StorageInfo info = new StorageInfo(new Blank(), null);
        info.fStatus = Status.error(obstacle.get());
        return info;
    }

    @Override
    public boolean isModifiable(Object element) {
        return !(getDocument(element) instanceof Blank) && super.isModifiable(element);
    }
}
