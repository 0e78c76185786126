package org.linkwork.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.linkwork.core.io.WholeFiles;
import org.linkwork.packages.internal.Archive;

/** A project packed in memory: the same sources give the same bytes. */
public final class Packed {
    private final Path root;
    private final Archive archive;

    Packed(Path root, Archive archive) {
        this.root = root;
        this.archive = archive;
    }

    public PackageInfo info() {
        return archive.info();
    }

    /** Such as "acme-drives-1.2.0.mechpkg". */
    public String usualFileName() {
        return info().name() + "-" + info().version() + ".mechpkg";
    }

    /** The model files in it, as they lie in the project. */
    public List<Path> models() {
        return archive.files().keySet().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".mech"))
                .map(root::resolve)
                .toList();
    }

    /** Refuses a model that reads a file of the project that the package leaves out, such as a hidden one. */
    public void requireHeld(Path model, Collection<Path> read) throws PackageException {
        for (Path file : read) {
            Path inside = file.toAbsolutePath().normalize();
            if (Files.exists(inside)
                    && inside.startsWith(root)
                    && !inside.startsWith(root.resolve(".linkwork"))
                    && archive.files().keySet().stream()
                            .noneMatch(name -> root.resolve(name).equals(inside))) {
                throw new PackageException(model + " reads " + file + ", which a package leaves out");
            }
        }
    }

    public void write(Path file) throws IOException {
        WholeFiles.write(file, archive.bytes());
    }
}
