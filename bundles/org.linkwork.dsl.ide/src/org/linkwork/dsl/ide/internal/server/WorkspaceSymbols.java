package org.linkwork.dsl.ide.internal.server;

import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.linkwork.dsl.ide.internal.OutlineNode;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.dsl.ide.internal.navigate.Outline;
import org.linkwork.dsl.ide.internal.navigate.Usages;

/** The models and top-level parameters of all the client's folders. */
final class WorkspaceSymbols {
    private WorkspaceSymbols() {}

    static List<WorkspaceSymbol> matching(Project project, String query) {
        return project.models().stream()
                .flatMap(file -> Usages.read(project, file).stream())
                .flatMap(snapshot -> Outline.of(snapshot).stream()
                        .filter(node -> node.sort() != Sort.FILE)
                        .filter(node -> node.name().toLowerCase(Locale.ROOT).contains(query.toLowerCase(Locale.ROOT)))
                        .map(node -> symbol(snapshot, node)))
                .toList();
    }

    private static WorkspaceSymbol symbol(Snapshot snapshot, OutlineNode node) {
        var place = new org.eclipse.lsp4j.Location(
                snapshot.file().toUri().toString(), snapshot.lines().range(node.title()));
        return new WorkspaceSymbol(node.name(), Protocol.symbolKind(node.sort()), Either.forLeft(place));
    }
}
