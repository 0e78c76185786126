package org.linkwork.dsl.ide.internal;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.io.TextFile;
import org.linkwork.dsl.api.Mech;

/**
 * The files around an editor.
 *
 * @param folders where references are looked for
 * @param open texts that stand in for what is on disk, by absolute path
 */
public record Project(List<Path> folders, Map<Path, String> open) {
    private static final String MANIFEST = "linkwork.toml";
    private static final String LOCK = "linkwork.lock";

    public static boolean isModel(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".mech");
    }

    /** Packages are unpacked in such folders, and are not the project's to check or change. */
    public static boolean isHidden(String folderName) {
        return folderName.startsWith(".");
    }

    /** The models in a folder and down to a depth below it, outside hidden folders. */
    public static List<Path> modelsIn(Path folder, int depth) {
        Search search = new Search(folder);
        try {
            Files.walkFileTree(folder.toRealPath(), Set.of(), depth, search);
        } catch (IOException unreadable) {
            return List.of();
        }
        return search.found;
    }

    public Snapshot snapshot(Path file) throws IOException {
        return new Snapshot(file, read(file), this);
    }

    public String read(Path file) throws IOException {
        return open.containsKey(file) ? open.get(file) : TextFile.read(file).text();
    }

    public Project with(Map<Path, String> texts) {
        Map<Path, String> all = new HashMap<>(open);
        all.putAll(texts);
        return new Project(folders, all);
    }

    /** The models that are open or lie in the folders. */
    public SortedSet<Path> models() {
        SortedSet<Path> models = new TreeSet<>();
        open.keySet().stream().filter(path -> isModel(path.toString())).forEach(models::add);
        folders.forEach(folder -> models.addAll(modelsIn(folder, Integer.MAX_VALUE)));
        return models;
    }

    /** The models that may refer to a file's names: those of all folders, and of its own package or else its folder. */
    public SortedSet<Path> modelsAround(Path file) {
        SortedSet<Path> models = models();
        Optional<Path> root = root(file);
        models.addAll(modelsIn(root.orElse(file.getParent()), root.isPresent() ? Integer.MAX_VALUE : 1));
        return models;
    }

    /** Whether a file belongs to an added or a built-in package, as seen from another file. */
    public boolean isPackaged(Path file, Path from) {
        return Stream.concat(Stream.of(from), folders.stream().map(folder -> folder.resolve(MANIFEST)))
                .flatMap(importer -> Packages.folders(importer).values().stream())
                .anyMatch(file::startsWith);
    }

    /** The files whose coming, going or change alters what a file's imports mean. */
    static Stream<Path> manifests(Path file) {
        return ancestors(file).flatMap(folder -> Stream.of(folder.resolve(MANIFEST), folder.resolve(LOCK)));
    }

    Mech language() {
        return Mech.standard().withOpenTexts(file -> Optional.ofNullable(open.get(file)));
    }

    /** The folder of the package or project that holds a file. */
    public static Optional<Path> root(Path file) {
        return ancestors(file)
                .filter(folder -> Files.isRegularFile(folder.resolve(MANIFEST)))
                .findFirst();
    }

    private static Stream<Path> ancestors(Path file) {
        return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent);
    }

    /** Names what it finds from the folder as given, which may be a symbolic link. */
    private static final class Search extends SimpleFileVisitor<Path> {
        private final List<Path> found = new ArrayList<>();
        private final Path folder;
        private Path real;

        Search(Path folder) {
            this.folder = folder;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            Cancellation.check();
            if (real == null) {
                real = directory;
                return FileVisitResult.CONTINUE;
            }
            return isHidden(directory.getFileName().toString())
                    ? FileVisitResult.SKIP_SUBTREE
                    : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (real != null && attributes.isRegularFile() && isModel(file.toString())) {
                found.add(folder.resolve(real.relativize(file)));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
        }
    }
}
