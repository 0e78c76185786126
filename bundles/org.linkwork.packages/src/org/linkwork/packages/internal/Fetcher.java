package org.linkwork.packages.internal;

import com.github.zafarkhaja.semver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.linkwork.packages.PackageException;
import org.linkwork.packages.PackageInfo;

/**
 * Gets archives from their sources, changing nothing on disk.
 *
 * @param bound the folder that paths must stay in: a manifest that came from git is not the user's own
 * @param trail the projects being packed, outermost first
 */
record Fetcher(Optional<Path> bound, List<String> trail) {
    static final Fetcher OWN = new Fetcher(Optional.empty(), List.of());

    /** An archive, and its source with the tag filled in. */
    record Fetched(Archive archive, Source source) {}

    Fetched fetch(Source source, Path project) throws IOException {
        if (source instanceof Source.Git wanted) {
            return fromGit(wanted);
        }
        Path path = ((Source.Local) source).from(project);
        if (bound.isPresent() && !path.startsWith(bound.get())) {
            throw new PackageException(
                    trail.get(trail.size() - 1) + " takes a package from outside its repository; commit its '"
                            + EntryNames.STORE + "' folder and lock file");
        }
        if (!Files.exists(path)) {
            throw new PackageException("there is no file or folder " + path);
        }
        return new Fetched(
                Files.isDirectory(path) ? pack(new ProjectFiles(path), path.toString()) : Archive.read(path), source);
    }

    /** A project's files with the archives of its direct dependencies. */
    Archive pack(ProjectFiles project, String label) throws IOException {
        Manifest manifest = project.manifest(label);
        if (trail.contains(manifest.name())) {
            throw new PackageException("the dependencies go round in a circle: " + String.join(" needs ", trail)
                    + " needs " + manifest.name());
        }
        List<String> longer = new ArrayList<>(trail);
        longer.add(manifest.name());
        List<Archive> dependencies = new Fetcher(bound, longer).direct(project, manifest.dependencies());
        Selection.of(manifest, dependencies);
        return Archive.of(label, Folders.content(project.root()), dependencies);
    }

    /** The archives of dependencies: the project's stored copies, or else from their sources, held to the lock. */
    List<Archive> direct(ProjectFiles project, List<Dependency> dependencies) throws IOException {
        LockFile lock = project.lock();
        List<Archive> archives = new ArrayList<>();
        for (Dependency dependency : dependencies) {
            Optional<PackageInfo> locked = lock.find(dependency);
            if (locked.isPresent()
                    && (project.holds(locked.get()) || dependency.source().isEmpty())) {
                archives.add(project.stored(locked.get()));
            } else if (dependency.source().isPresent()) {
                Archive archive =
                        fetch(dependency.source().get(), project.root()).archive();
                // A package that has only moved is still held to its checksum.
                Optional<PackageInfo> same = lock.packages().stream()
                        .filter(each -> each.title().equals(archive.info().title()))
                        .findFirst();
                requireAsListed(archive.info(), dependency, locked.or(() -> same));
                archives.add(archive);
            }
        }
        return archives;
    }

    private static void requireAsListed(PackageInfo found, Dependency dependency, Optional<PackageInfo> locked)
            throws PackageException {
        if (!found.name().equals(dependency.name())) {
            throw new PackageException(
                    "the source of " + dependency.name() + " holds another package, " + found.title());
        }
        if (!dependency.versions().admits(Version.parse(found.version()))) {
            throw new PackageException(Manifest.FILE + " asks for " + dependency.name() + " "
                    + dependency.versions().text() + ", but its source gives " + found.title());
        }
        if (locked.isPresent() && !locked.get().equals(found)) {
            throw new PackageException("the source of " + locked.get().title() + " now gives " + found.title()
                    + " with another checksum than " + LockFile.FILE
                    + " records; 'linkwork add' it again to accept that");
        }
    }

    private Fetched fromGit(Source.Git wanted) throws IOException {
        try (Git git = new Git(wanted.url())) {
            String tag = wanted.tag().isEmpty() ? git.newestTag() : wanted.tag();
            String label = wanted.url() + "#" + tag;
            SortedMap<String, byte[]> files = git.files(tag);
            EntryNames.requirePortable(label, files.keySet());
            if (!files.containsKey(Manifest.FILE)) {
                throw new PackageException(label + " has no " + Manifest.FILE + " at its top");
            }
            Path tree = git.scratch("tree");
            Folders.unpack(files, tree);
            Archive archive = new Fetcher(Optional.of(tree), trail).pack(new ProjectFiles(tree), label);
            return new Fetched(archive, new Source.Git(wanted.url(), tag));
        }
    }
}
