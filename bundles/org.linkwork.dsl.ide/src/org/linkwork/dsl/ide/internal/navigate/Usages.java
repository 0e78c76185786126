package org.linkwork.dsl.ide.internal.navigate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.ide.internal.Name;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.internal.source.Workspace;

/** Finds a name in the files around an editor. */
public final class Usages {
    private Usages() {}

    /**
     * The declaring file and every file that imports it, directly or not, each with its occurrences of the name. Some
     * have none.
     */
    public static Map<Snapshot, List<Name>> of(Snapshot from, Name name) {
        Project project = from.project().with(Map.of(from.file(), from.text()));
        Path home = Path.of(name.declaration().file()).normalize();
        Set<Path> seen = new HashSet<>();
        Map<Snapshot, List<Name>> usages = new LinkedHashMap<>();
        List<Path> files = new ArrayList<>(List.of(from.file(), home));
        files.addAll(project.modelsAround(from.file()));
        for (Path file : files) {
            Cancellation.check();
            if (seen.add(Workspace.real(file))) {
                read(project, file)
                        .filter(other -> sees(other, home))
                        .ifPresent(other -> usages.put(other, in(other, name)));
            }
        }
        return usages;
    }

    public static List<Location> locations(Snapshot from, int offset, boolean withDeclaration) {
        List<Location> places = new ArrayList<>();
        from.syntax().nameAt(offset).ifPresent(name -> of(from, name).forEach((file, uses) -> uses.stream()
                .filter(use -> withDeclaration || !use.isDeclaration())
                .forEach(use -> places.add(file.syntax().locate(use.region())))));
        return places;
    }

    /** A file that cannot be read holds no name. */
    public static Optional<Snapshot> read(Project project, Path file) {
        try {
            return Optional.of(project.snapshot(file));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean sees(Snapshot file, Path home) {
        Path real = Workspace.real(home);
        return Workspace.real(file.file()).equals(real)
                || file.text().contains("import") && file.syntax().imported().contains(real);
    }

    private static List<Name> in(Snapshot file, Name name) {
        return file.syntax().names().stream().filter(name::meansSameAs).toList();
    }
}
