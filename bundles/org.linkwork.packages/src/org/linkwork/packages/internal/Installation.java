package org.linkwork.packages.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.linkwork.core.io.WholeFiles;
import org.linkwork.packages.PackageException;
import org.linkwork.packages.PackageInfo;

/** The packages a project has, read from its own files alone: opening a model never fetches anything. */
public final class Installation {
    private final ProjectFiles project;
    private final SortedMap<String, Archive> chosen;

    public Installation(ProjectFiles project) throws IOException {
        this.project = project;
        Manifest manifest = project.manifest();
        LockFile lock = project.lock();
        List<Archive> direct = new ArrayList<>();
        for (Dependency dependency : manifest.dependencies()) {
            Optional<PackageInfo> locked = lock.find(dependency);
            if (locked.isPresent()) {
                direct.add(project.stored(locked.get()));
            } else if (dependency.source().isPresent()) {
                throw new PackageException(LockFile.FILE + " has no " + dependency.name() + " "
                        + dependency.versions().text() + " from "
                        + dependency.source().get().text() + "; 'linkwork restore' fetches it");
            }
        }
        chosen = Selection.of(manifest, direct);
    }

    public List<PackageInfo> packages() {
        return chosen.values().stream().map(Archive::info).toList();
    }

    /** A package's folder, unpacked if need be and held against its archive. */
    public Path folder(String name) throws IOException {
        Archive archive = chosen.get(name);
        if (archive == null) {
            throw new PackageException(project.root() + " no longer uses " + name);
        }
        Path folder = project.unpacked(archive.info());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(Folders.own(folder.getParent()));
            Path ignore = folder.resolveSibling(".gitignore");
            if (Files.notExists(ignore, LinkOption.NOFOLLOW_LINKS)) {
                WholeFiles.write(ignore, "*\n".getBytes(StandardCharsets.UTF_8));
            }
            Folders.unpack(archive.files(), folder);
        }
        Optional<String> changed = Folders.difference(archive.files(), folder);
        if (changed.isPresent()) {
            throw new PackageException(folder.resolve(changed.get())
                    + " differs from the package's own; copy out what you changed, then run 'linkwork restore'");
        }
        return folder;
    }
}
