package org.linkwork.packages.internal;

import org.linkwork.packages.PackageException;

/** Counts what a package unpacks to, its dependencies included, against the stated limits. */
final class Budget {
    static final int MOST_BYTES = 64 * 1024 * 1024;
    static final int MOST_FILES = 10_000;

    private final String label;
    private long bytes;
    private int files;

    Budget(String label) {
        this.label = label;
    }

    /** How much to read of the next file to learn whether it fits. */
    int readLimit() {
        return (int) (MOST_BYTES - bytes + 1);
    }

    void spend(long size) throws PackageException {
        bytes += size;
        files++;
        if (bytes > MOST_BYTES || files > MOST_FILES) {
            throw new PackageException(label + " unpacks to more than the limit of " + MOST_BYTES / (1024 * 1024)
                    + " MiB in " + MOST_FILES + " files");
        }
    }
}
