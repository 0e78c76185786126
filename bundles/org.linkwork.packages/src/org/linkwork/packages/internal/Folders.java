package org.linkwork.packages.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.linkwork.packages.PackageException;

/** Moves a package's files between memory and folders. */
final class Folders {
    private Folders() {}

    /** The files of a project that belong in its package. Hidden folders and projects inside it are passed over. */
    static SortedMap<String, byte[]> content(Path project) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        Budget budget = new Budget(project.toString());
        Path root = project.toRealPath();
        Files.walkFileTree(root, new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean apart = !folder.equals(root)
                        && (folder.getFileName().toString().startsWith(".")
                                || Files.exists(folder.resolve(Manifest.FILE)));
                return apart ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (EntryNames.isContent(name)) {
                    if (!attributes.isRegularFile()) {
                        throw new PackageException(
                                project.resolve(name) + " is a link or a device; a package holds plain files only");
                    }
                    budget.spend(attributes.size());
                    files.put(name, Files.readAllBytes(file));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    /** Makes a folder of read-only files, whole or not at all. Another process may get there first. */
    static void unpack(Map<String, byte[]> files, Path folder) throws IOException {
        Path draft = folder.resolveSibling(".draft-" + UUID.randomUUID());
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path target = draft.resolve(file.getKey());
                Files.createDirectories(target.getParent());
                Files.write(target, file.getValue()).toFile().setReadOnly();
            }
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        } finally {
            delete(draft);
        }
    }

    /** The first file in which a folder differs from what was unpacked there. */
    static Optional<String> difference(Map<String, byte[]> files, Path folder) throws IOException {
        SortedMap<String, byte[]> found = content(folder);
        return Stream.concat(files.keySet().stream(), found.keySet().stream())
                .filter(name -> !Arrays.equals(files.get(name), found.get(name)))
                .findFirst();
    }

    /** Refuses a link where the program keeps its own files, since writing there would leave the project. */
    static Path own(Path path) throws PackageException {
        if (Files.isSymbolicLink(path)) {
            throw new PackageException(path + " is a link; remove it, so that the project keeps its own copy");
        }
        return path;
    }

    /** Links are removed, never followed. */
    static void delete(Path path) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> all = Files.walk(path)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                if (!Files.isSymbolicLink(each)) {
                    // Windows refuses to delete a read-only file.
                    each.toFile().setWritable(true);
                }
                Files.delete(each);
            }
        }
    }
}
