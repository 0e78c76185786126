package org.linkwork.dsl.ide.internal;

import com.google.inject.Inject;
import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.ide.MechIdeSetup;
import org.linkwork.dsl.ide.internal.complete.CompletionService;
import org.linkwork.dsl.ide.internal.describe.Descriptions;
import org.linkwork.dsl.ide.internal.fix.Fixes;
import org.linkwork.dsl.ide.internal.navigate.Highlighting;
import org.linkwork.dsl.ide.internal.navigate.Outline;
import org.linkwork.dsl.ide.internal.navigate.Usages;
import org.linkwork.dsl.ide.internal.server.LayoutService;
import org.linkwork.dsl.internal.Language;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.internal.syntax.Scanner;

/** The services that back the language server, for an editor in the same process. Any thread may call them. */
public final class EditorServices {
    @Inject
    private CompletionService completion;

    @Inject
    private ISemanticHighlightingCalculator highlighting;

    @Inject
    private IFoldingRangeProvider folding;

    @Inject
    private LayoutService layout;

    @Inject
    private Injector injector;

    private static final class Holder {
        static final EditorServices INSTANCE = create();

        /** The language is set up first, since that registers its grammar with EMF. */
        private static EditorServices create() {
            Language.injector();
            return new MechIdeSetup().createInjector().getInstance(EditorServices.class);
        }
    }

    public static EditorServices get() {
        return Holder.INSTANCE;
    }

    /** The colours of a text's tokens, given those of its names. Quick enough for every keystroke. */
    public static List<Tint> colours(String text, List<Tint> names) {
        return Highlighting.tints(text, names);
    }

    /** Whether a name, or a name and a dot, ends at the offset. */
    public static boolean endsName(String text, int offset) {
        int end = Math.min(offset, text.length());
        List<Lexeme> tokens = Scanner.scan(text.substring(0, end > 0 && text.charAt(end - 1) == '.' ? end - 1 : end));
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).role() == Role.ID;
    }

    public Injector injector() {
        return injector;
    }

    /** The source of each entry is its {@link Sort}. */
    public List<ContentAssistEntry> proposals(Snapshot snapshot, int offset) {
        return completion.proposals(snapshot, offset);
    }

    /** The colours that need names resolved. */
    public List<Tint> names(Snapshot snapshot) {
        List<Tint> tints = new ArrayList<>();
        highlighting.provideHighlightingFor(
                snapshot.syntax().resource(),
                (offset, length, ids) -> tints.add(new Tint(offset, length, Sort.valueOf(ids[0]))),
                CancelIndicator.NullImpl);
        return tints;
    }

    public List<FoldingRange> folds(Snapshot snapshot) {
        return List.copyOf(folding.getFoldingRanges(snapshot.syntax().resource(), CancelIndicator.NullImpl));
    }

    public List<OutlineNode> outline(Snapshot snapshot) {
        return Outline.of(snapshot);
    }

    /** Empty for a text with syntax errors. */
    public Optional<List<ReplaceRegion>> format(Snapshot snapshot) {
        return snapshot.syntax().isSound() ? Optional.of(layout.edits(snapshot)) : Optional.empty();
    }

    public Optional<Description> describe(Snapshot snapshot, int offset) {
        return Descriptions.at(snapshot, offset);
    }

    public Optional<Link> declaration(Snapshot snapshot, int offset) {
        return snapshot.syntax().nameAt(offset).map(name -> new Link(name.region(), name.declaration()));
    }

    /** The places in this file of the name at an offset. */
    public List<ITextRegion> occurrences(Snapshot snapshot, int offset) {
        return snapshot.syntax().occurrences(offset).stream().map(Name::region).toList();
    }

    /** The declaration and the uses, in every file, of the name at an offset. */
    public List<Location> references(Snapshot snapshot, int offset) {
        return Usages.locations(snapshot, offset, true);
    }

    public Renaming renaming(Snapshot snapshot, int offset) throws Refusal {
        return new Renaming(snapshot, offset);
    }

    /** Quick, and true of every finding that has a fix. */
    public static boolean mayHaveFixes(Finding finding) {
        return Fixes.mayCure(finding);
    }

    public List<Fix> fixes(Snapshot snapshot, Finding finding) {
        return Fixes.of(snapshot, finding);
    }

    /** The fixes for what lies between two offsets, or touches them. */
    public List<Fix> fixes(Snapshot snapshot, int from, int to) {
        return Fixes.between(snapshot, from, to);
    }
}
