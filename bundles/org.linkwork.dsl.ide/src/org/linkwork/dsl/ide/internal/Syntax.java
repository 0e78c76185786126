package org.linkwork.dsl.ide.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.internal.Document;
import org.linkwork.dsl.internal.scope.Imports;
import org.linkwork.dsl.internal.source.SourceFile;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.source.Workspace;
import org.linkwork.dsl.internal.symbol.Occurrence;
import org.linkwork.dsl.internal.symbol.Symbol;
import org.linkwork.dsl.internal.symbol.Symbols;
import org.linkwork.dsl.mech.MechFile;

/** A parsed text with its names resolved, and nothing analysed. Once made it is only read, by any thread. */
public final class Syntax {
    private final XtextResource resource;
    private final SourceFile source;
    private final List<Name> names;
    private final Set<Path> imported;

    /** Leads from the resource that Xtext hands a service back to its snapshot. */
    private static final class Owner extends AdapterImpl {
        private final Snapshot snapshot;

        Owner(Snapshot snapshot) {
            this.snapshot = snapshot;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return type == Owner.class;
        }
    }

    Syntax(Snapshot snapshot, Document parsed) {
        resource = parsed.resource();
        resource.eAdapters().add(new Owner(snapshot));
        source = SourceFile.of(resource);
        MechFile root = parsed.root();
        names = Symbols.in(root).stream().map(Syntax::name).toList();
        imported = Imports.of(root).closure().keySet().stream()
                .map(file -> Workspace.real(SourceFile.of(file).path()))
                .collect(Collectors.toSet());
    }

    public static Snapshot snapshotOf(XtextResource resource) {
        return ((Owner) EcoreUtil.getAdapter(resource.eAdapters(), Owner.class)).snapshot;
    }

    public XtextResource resource() {
        return resource;
    }

    /** Whether the text has no syntax errors. */
    public boolean isSound() {
        return resource.getErrors().isEmpty();
    }

    /** In the order of the text. */
    public List<Name> names() {
        return names;
    }

    /** The real paths of the files that are imported, directly or not. */
    public Set<Path> imported() {
        return imported;
    }

    /** The name that a caret is in, or at either end of. */
    public Optional<Name> nameAt(int offset) {
        return names.stream()
                .filter(name -> name.region().contains(offset) || name.region().contains(offset - 1))
                .findFirst();
    }

    /** The places in this text of the name at a caret. */
    public List<Name> occurrences(int offset) {
        return nameAt(offset).stream()
                .flatMap(name -> names.stream().filter(name::meansSameAs))
                .toList();
    }

    public Location locate(ITextRegion region) {
        return new Span(source, region.getOffset(), region.getLength()).location();
    }

    private static Name name(Occurrence occurrence) {
        Symbol symbol = occurrence.symbol();
        Sort sort =
                switch (symbol.sort()) {
                    case MODEL -> Sort.MODEL;
                    case PARAM, COUNTER -> Sort.PARAMETER;
                    case OUTPUT -> Sort.RESULT;
                    case ELEMENT, PLACEMENT -> Sort.ELEMENT;
                    case FILE -> Sort.FILE;
                };
        return new Name(
                new TextRegion(occurrence.offset(), occurrence.length()),
                symbol.name(),
                sort,
                occurrence.isDeclaration(),
                symbol.span());
    }
}
