package org.linkwork.dsl.ide.internal.server;

import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.xtext.findReferences.IReferenceFinder.IResourceAccess;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Syntax;
import org.linkwork.dsl.ide.internal.navigate.Usages;

/** Definitions, references and highlights. Most names are resolved by schema, and so are in no Xtext index. */
@SuppressWarnings("restriction") // Xtext's signatures name a type that it does not count as API
public final class NavigationService extends DocumentSymbolService implements IDocumentHighlightService {
    @Override
    public List<Location> getDefinitions(
            Document document,
            XtextResource resource,
            DefinitionParams params,
            IResourceAccess access,
            CancelIndicator cancelled) {
        return Syntax.snapshotOf(resource).syntax().nameAt(document.getOffSet(params.getPosition())).stream()
                .map(name -> Protocol.location(name.declaration()))
                .toList();
    }

    @Override
    public List<Location> getReferences(
            Document document,
            XtextResource resource,
            ReferenceParams params,
            IResourceAccess access,
            IResourceDescriptions index,
            CancelIndicator cancelled) {
        boolean withDeclaration =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        int offset = document.getOffSet(params.getPosition());
        return Interruptible.run(
                        cancelled::isCanceled,
                        () -> Usages.locations(Syntax.snapshotOf(resource), offset, withDeclaration))
                .stream()
                .map(Protocol::location)
                .toList();
    }

    @Override
    public List<DocumentHighlight> getDocumentHighlights(
            Document document, XtextResource resource, DocumentHighlightParams params, CancelIndicator cancelled) {
        Snapshot snapshot = Syntax.snapshotOf(resource);
        return snapshot.syntax().occurrences(document.getOffSet(params.getPosition())).stream()
                .map(name -> new DocumentHighlight(
                        snapshot.lines().range(name.region()),
                        name.isDeclaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }
}
