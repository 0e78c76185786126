package org.linkwork.core.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the packages that a file may import from, as in {@code import "acme-drives/hoist.mech"}. */
public interface PackageResolver {
    /**
     * The folder of a package as seen from a file; empty when the file's project has none of that name.
     *
     * @throws IOException when the project should have it but it cannot be used; the message tells the user why
     */
    Optional<Path> folder(String name, Path importer) throws IOException;

    /** The packages a file may import from. */
    List<String> names(Path importer);
}
