package org.linkwork.ui.text.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.linkwork.core.io.TextFile;

/** Makes the platform read and write a model in the encoding that the command line would find in it. */
public final class Encodings {
    static final String USUAL = StandardCharsets.UTF_8.name();

    private Encodings() {}

    /**
     * Records a file's encoding as its own setting, since the platform would save any other as UTF-8. A setting that
     * the file's bytes no longer bear out is dropped.
     */
    public static void align(IFile file) throws CoreException {
        Optional<String> found = of(Models.path(file));
        String setting = file.getCharset(false);
        if (found.isPresent() && !file.isReadOnly() && !found.get().equals(setting == null ? USUAL : setting)) {
            file.setCharset(found.filter(name -> !name.equals(USUAL)).orElse(null), null);
        }
    }

    /** Empty for a file that is missing or is no text; the check says so. */
    private static Optional<String> of(Path file) {
        try {
            return Optional.of(name(TextFile.read(file)));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** A charset that itself reads and writes the byte-order mark. The platform does that for UTF-8. */
    static String name(TextFile file) {
        String plain = file.charset().name();
        if (!file.hasByteOrderMark() || plain.equals(USUAL)) {
            return plain;
        }
        return plain.equals("UTF-16BE") ? "UTF-16" : "x-" + plain + "-BOM";
    }
}
