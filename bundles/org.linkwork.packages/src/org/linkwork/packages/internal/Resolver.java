package org.linkwork.packages.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linkwork.core.io.PackageResolver;

/** A file sees the standard package, its own, and those that its own manifest lists. */
public final class Resolver implements PackageResolver {
    @Override
    public Optional<Path> folder(String name, Path importer) throws IOException {
        if (name.equals(StandardPackage.NAME)) {
            return Optional.of(StandardPackage.folder());
        }
        Optional<ProjectFiles> around = ProjectFiles.around(importer);
        if (around.isEmpty()) {
            return Optional.empty();
        }
        ProjectFiles owner = around.get();
        Manifest manifest = owner.manifest();
        if (manifest.name().equals(name)) {
            return Optional.of(owner.root());
        }
        if (manifest.dependencies().stream()
                .noneMatch(dependency -> dependency.name().equals(name))) {
            return Optional.empty();
        }
        return Optional.of(new Installation(owner.host().orElse(owner)).folder(name));
    }

    /** A broken manifest offers no more than the standard package; importing from it tells why. */
    @Override
    public List<String> names(Path importer) {
        List<String> names = new ArrayList<>(List.of(StandardPackage.NAME));
        Optional<ProjectFiles> around = ProjectFiles.around(importer);
        try {
            if (around.isPresent()) {
                around.get().manifest().dependencies().forEach(dependency -> names.add(dependency.name()));
            }
            return names;
        } catch (IOException broken) {
            return names;
        }
    }
}
