package org.linkwork.dsl.ide.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.linkwork.dsl.internal.Catalogue;

/** The packages that a file may import from. */
public final class Packages {
    private Packages() {}

    /** Their folders by name, less any that cannot be used; an import of one says why. */
    public static Map<String, Path> folders(Path importer) {
        Map<String, Path> folders = new TreeMap<>();
        for (String name : Catalogue.packages().names(importer)) {
            folder(name, importer).ifPresent(folder -> folders.put(name, folder));
        }
        return folders;
    }

    private static Optional<Path> folder(String name, Path importer) {
        try {
            return Catalogue.packages().folder(name, importer);
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }
}
