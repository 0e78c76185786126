package org.linkwork.packages.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.packages.PackageException;

/**
 * Picks one version of each package for a project. A direct dependency is the one that was added; any other is the
 * newest that its users carry and all of them admit.
 */
final class Selection {
    private static final int MOST_ROUNDS = 100;

    private final Manifest project;
    private final Map<String, Archive> direct = new HashMap<>();
    private final Map<String, List<Archive>> carried = new HashMap<>();

    private record Need(String user, Requirement versions) {}

    private Selection(Manifest project, List<Archive> added) {
        this.project = project;
        added.forEach(archive -> direct.put(archive.info().name(), archive));
        added.forEach(this::offer);
    }

    /** Every package the project uses, by name. */
    static SortedMap<String, Archive> of(Manifest project, List<Archive> added) throws PackageException {
        return new Selection(project, added).settle();
    }

    private void offer(Archive archive) {
        carried.computeIfAbsent(archive.info().name(), name -> new ArrayList<>())
                .add(archive);
        archive.carried().forEach(this::offer);
    }

    /** A choice changes what is needed, so choices are made again until they stand. */
    private SortedMap<String, Archive> settle() throws PackageException {
        SortedMap<String, Archive> chosen = new TreeMap<>();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            SortedMap<String, List<Need>> needs = needs(chosen);
            SortedMap<String, Archive> next = new TreeMap<>();
            needs.forEach((name, users) -> pick(name, users).ifPresent(archive -> next.put(name, archive)));
            if (next.equals(chosen)) {
                for (Map.Entry<String, List<Need>> need : needs.entrySet()) {
                    requireMet(need.getKey(), need.getValue(), chosen.get(need.getKey()));
                }
                return chosen;
            }
            chosen = next;
        }
        throw new PackageException("the dependencies of " + project.name() + " ask for versions that never settle");
    }

    private SortedMap<String, List<Need>> needs(Map<String, Archive> chosen) {
        List<Manifest> users = new ArrayList<>(List.of(project));
        chosen.values().forEach(archive -> users.add(archive.manifest()));
        SortedMap<String, List<Need>> needs = new TreeMap<>();
        for (Manifest user : users) {
            for (Dependency dependency : user.dependencies()) {
                needs.computeIfAbsent(dependency.name(), name -> new ArrayList<>())
                        .add(new Need(user.title(), dependency.versions()));
            }
        }
        return needs;
    }

    private Optional<Archive> pick(String name, List<Need> needs) {
        List<Archive> offered =
                direct.containsKey(name) ? List.of(direct.get(name)) : carried.getOrDefault(name, List.of());
        return offered.stream()
                .filter(archive -> needs.stream().allMatch(need -> need.versions()
                        .admits(archive.manifest().version())))
                .max(Comparator.comparing(archive -> archive.manifest().version()));
    }

    private void requireMet(String name, List<Need> needs, Archive chosen) throws PackageException {
        String wishes = Phrases.all(needs.stream()
                .map(need ->
                        need.user() + " needs " + name + " " + need.versions().text())
                .toList());
        if (name.equals(project.name())) {
            throw new PackageException("the dependencies go round in a circle: " + wishes);
        }
        if (!carried.containsKey(name)) {
            throw new PackageException(
                    wishes + ", which is not here: give its file, folder or git URL to 'linkwork add'");
        }
        if (chosen == null) {
            throw new PackageException(
                    "version conflict: " + wishes + ", and a project uses one version of each package");
        }
        for (Archive other : carried.get(name)) {
            if (other.info().version().equals(chosen.info().version())
                    && !other.info().equals(chosen.info())) {
                throw new PackageException("version conflict: two different packages are both called "
                        + chosen.info().title() + " (" + wishes + "); the changed one needs a new version");
            }
        }
    }
}
