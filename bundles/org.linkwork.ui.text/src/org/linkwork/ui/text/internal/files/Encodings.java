package org.linkwork.ui.text.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.linkwork.core.io.TextFile;

/** Makes the platform read a model in the encoding that the command line would find in it. */
public final class Encodings {
    static final String USUAL = StandardCharsets.UTF_8.name();

    private Encodings() {}

    /** An encoding that is set for a file outranks the one found in its bytes, so it goes when they disagree. */
    public static void dropStale(IFile file) throws CoreException {
        String setting = file.getCharset(false);
        if (setting != null
                && read(Models.path(file))
                        .map(Encodings::name)
                        .filter(found -> !found.equals(setting))
                        .isPresent()) {
            file.setCharset(null, null);
        }
    }

    /** Empty for a file that is missing or is no text. */
    static Optional<TextFile> read(Path file) {
        try {
            return Optional.of(TextFile.read(file));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** A charset that itself reads and writes the byte-order mark. UTF-8 has none such. */
    static String name(TextFile file) {
        String plain = file.charset().name();
        if (!file.hasByteOrderMark() || plain.equals(USUAL)) {
            return plain;
        }
        return plain.equals("UTF-16BE") ? "UTF-16" : "x-" + plain + "-BOM";
    }
}
