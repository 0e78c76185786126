package org.linkwork.packages;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.linkwork.core.io.PackageResolver;
import org.linkwork.packages.internal.Changes;
import org.linkwork.packages.internal.Installation;
import org.linkwork.packages.internal.Manifest;
import org.linkwork.packages.internal.ManifestText;
import org.linkwork.packages.internal.ProjectFiles;
import org.linkwork.packages.internal.Resolver;
import org.linkwork.packages.internal.Source;
import org.linkwork.packages.internal.write.Transaction;

/** A folder with a {@code linkwork.toml}. A change that fails leaves it as it was; FileErrors words the failure. */
public final class Project {
    public static final String MANIFEST = Manifest.FILE;

    private final ProjectFiles files;

    private Project(ProjectFiles files) {
        this.files = files;
    }

    /** The project in exactly this folder. */
    public static Project open(Path folder) throws IOException {
        ProjectFiles files = new ProjectFiles(folder.toAbsolutePath().normalize());
        files.manifest();
        return new Project(files);
    }

    /** The project that a file or folder lies in. */
    public static Optional<Project> around(Path path) {
        return ProjectFiles.around(path).map(Project::new);
    }

    /** Makes a folder a project, creating the folder if need be. */
    public static Project create(Path folder, String name) throws IOException {
        if (!Manifest.isName(name)) {
            throw new PackageException("'" + name + "' will not do: " + Manifest.NAME_RULE);
        }
        if (Files.exists(folder.resolve(MANIFEST))) {
            throw new PackageException(folder + " is a project already");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new PackageException(folder + " is a file, not a folder");
        }
        try (Transaction files = new Transaction()) {
            files.write(folder.resolve(MANIFEST), ManifestText.fresh(name).getBytes(StandardCharsets.UTF_8));
            files.commit();
        }
        return open(folder);
    }

    /** A package name made from any title: "Réducteurs (2)" gives "reducteurs-2". */
    public static String nameFor(String title) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String name =
                plain.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-").replaceAll("^[^a-z]+|-$", "");
        return Manifest.isName(name) ? name : "models";
    }

    /** Finds the standard package, and the packages of whichever project a file lies in. */
    public static PackageResolver resolver() {
        return new Resolver();
    }

    public Path root() {
        return files.root();
    }

    /**
     * Adds a package, or replaces the one of its name.
     *
     * @param source a package file, a project's folder, or a git URL with an optional {@code #tag}
     * @param tag for a git source; with none, the tag of the highest version is taken
     */
    public PackageInfo add(String source, Optional<String> tag) throws IOException {
        try {
            return new Changes(files).add(Source.of(source, tag, root()));
        } catch (InvalidPathException e) {
            throw new PackageException("this system has no such path: " + e.getMessage(), e);
        }
    }

    public void remove(String name) throws IOException {
        new Changes(files).remove(name);
    }

    /** Fetches what the manifest lists and the project lacks, holds it to the lock, and drops the unpacked copies. */
    public void restore() throws IOException {
        new Changes(files).restore();
    }

    /** Every package in use, those of other packages included, by name. */
    public List<PackageInfo> packages() throws IOException {
        return new Installation(files).packages();
    }

    /** The read-only folder of one of {@link #packages}. */
    public Path folder(PackageInfo used) throws IOException {
        return new Installation(files).folder(used.name());
    }

    /** Packs the project in memory. Check its models before {@link Packed#write}. */
    public Packed pack() throws IOException {
        return new Packed(root(), new Changes(files).pack());
    }
}
