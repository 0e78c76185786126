package org.linkwork.ui.text.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.IFileBufferStatusCodes;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocumentExtension4;
import org.linkwork.core.io.FileErrors;
import org.linkwork.core.io.TextFile;
import org.linkwork.core.io.WholeFiles;
import org.linkwork.ui.text.internal.Plugin;

/**
 * Saves a buffer whole or not at all, in the encoding it was read in. The platform would empty the file before it
 * writes, and write UTF-8.
 */
public final class Saving {
    private Saving() {}

    /** Leaves the buffer clean, with its undo history. */
    public static void commit(ITextFileBuffer buffer, Optional<IFile> resource) throws CoreException {
        write(path(buffer), bytes(buffer).orElseThrow(() -> unstorable(buffer)));
        if (resource.isPresent()) {
            takeIn(resource.get());
            // With equal stamps, an undo that comes back to this text makes the buffer clean again.
            resource.get().revertModificationStamp(((IDocumentExtension4) buffer.getDocument()).getModificationStamp());
        } else {
            buffer.setEncoding(null);
        }
        buffer.revert(null);
    }

    /** The copy is in UTF-8 if the buffer's own encoding cannot hold the text. */
    static void copy(ITextFileBuffer buffer, Path file, Optional<IFile> resource) throws CoreException {
        write(file, bytes(buffer).orElseGet(() -> buffer.getDocument().get().getBytes(StandardCharsets.UTF_8)));
        if (resource.isPresent()) {
            takeIn(resource.get());
        }
    }

    /** Empty unless the bytes would be read back as the same text. */
    private static Optional<byte[]> bytes(ITextFileBuffer buffer) {
        String text = buffer.getDocument().get();
        Charset charset = Charset.forName(buffer.getEncoding());
        if (charset.equals(StandardCharsets.UTF_8)) {
            boolean isMarked = Encodings.read(path(buffer))
                    .filter(old -> old.charset().equals(charset) && old.hasByteOrderMark())
                    .isPresent();
            return Optional.of(((isMarked ? "\uFEFF" : "") + text).getBytes(charset));
        }
        byte[] bytes = text.getBytes(charset);
        try {
            return TextFile.read(new ByteArrayInputStream(bytes)).text().equals(text)
                    ? Optional.of(bytes)
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** For this code the editor offers to save as UTF-8. */
    private static CoreException unstorable(ITextFileBuffer buffer) {
        String message = "The file is in " + buffer.getEncoding() + ", which cannot store all of this text. UTF-8 can.";
        return new CoreException(
                new Status(IStatus.ERROR, Plugin.ID, IFileBufferStatusCodes.CHARSET_MAPPING_FAILED, message, null));
    }

    private static void write(Path file, byte[] bytes) throws CoreException {
        try {
            if (Files.notExists(file.getParent())) {
                Files.createDirectories(file.getParent());
            }
            WholeFiles.write(file, bytes);
        } catch (IOException failure) {
            throw new CoreException(Status.error(
                    "Cannot write " + file + ": " + FileErrors.cause(failure) + ". Nothing was written to it."));
        }
    }

    /** Appending nothing tells the workspace of the new contents; a refresh would need the folder's lock. */
    private static void takeIn(IFile file) throws CoreException {
        if (file.exists()) {
            file.appendContents(InputStream.nullInputStream(), IResource.FORCE, null);
        } else {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }

    private static Path path(ITextFileBuffer buffer) {
        return Path.of(buffer.getFileStore().toURI());
    }
}
