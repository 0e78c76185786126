package org.linkwork.core.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words for why a file could not be read or written. */
public final class FileErrors {
    private FileErrors() {}

    /** The cause alone, without the file's name. */
    public static String cause(IOException failure) {
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return Objects.requireNonNullElse(failure.getMessage(), "the system gave no reason");
    }
}
