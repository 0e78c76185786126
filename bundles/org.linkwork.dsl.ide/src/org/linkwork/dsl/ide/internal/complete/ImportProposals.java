package org.linkwork.dsl.ide.internal.complete;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.linkwork.dsl.ide.internal.Packages;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.dsl.ide.internal.describe.Declarations;
import org.linkwork.dsl.ide.internal.structure.Spot;

/** The files that can be imported: those around this one, and those of packages. */
final class ImportProposals {
    private ImportProposals() {}

    static void add(Spot spot, String typed, Function<String, Proposals> withPrefix) {
        if (spot.before().size() != 1) {
            return;
        }
        Snapshot snapshot = spot.around().snapshot();
        boolean isOpened = typed.startsWith("\"");
        boolean isClosed = isOpened && spot.token().text().endsWith("\"");
        Proposals proposals = withPrefix.apply(isOpened ? typed.substring(1) : typed);
        Map<String, Path> files = new LinkedHashMap<>();
        Path folder = snapshot.file().getParent();
        Project.root(snapshot.file())
                .map(root -> Project.modelsIn(root, Integer.MAX_VALUE))
                .orElseGet(() -> Project.modelsIn(folder, 3))
                .stream()
                .filter(file -> !file.equals(snapshot.file()))
                .sorted(Comparator.comparing((Path file) -> !file.startsWith(folder))
                        .thenComparing(Path::toString))
                .forEach(file -> files.put(written(folder, file), file));
        Packages.folders(snapshot.file()).forEach((name, root) -> Project.modelsIn(root, Integer.MAX_VALUE).stream()
                .sorted()
                .forEach(file -> files.put(name + "/" + written(root, file), file)));
        files.forEach((path, file) -> proposals.add(
                Sort.FILE,
                path,
                "",
                Declarations.file(snapshot.project(), file),
                (isOpened ? "" : "\"") + path + (isClosed ? "" : "\""),
                List.of()));
    }

    private static String written(Path from, Path file) {
        return from.relativize(file).toString().replace('\\', '/');
    }
}
