package org.linkwork.dsl.ide.internal.complete;

import com.google.common.collect.Lists;
import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.TextRegion;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Syntax;
import org.linkwork.dsl.ide.internal.structure.Spot;
import org.linkwork.dsl.ide.internal.structure.Surroundings;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/**
 * Completion. The grammar allows any word almost anywhere, so the proposals come from the schemas and not from the
 * parser's follow sets. A letter is put in at the caret, and the scanner says what a word there would be.
 */
@Singleton
public final class CompletionService extends ContentAssistService {
    private static final String PROBE = "x";

    @Inject
    private Provider<IdeContentProposalAcceptor> acceptors;

    public List<ContentAssistEntry> proposals(Snapshot snapshot, int caret) {
        IdeContentProposalAcceptor acceptor = acceptors.get();
        propose(snapshot, caret, acceptor);
        return Lists.newArrayList(acceptor.getEntries());
    }

    @Override
    protected void createProposals(
            String text,
            TextRegion selection,
            int caret,
            XtextResource resource,
            IIdeContentProposalAcceptor acceptor) {
        propose(Syntax.snapshotOf(resource), caret, acceptor);
    }

    /** An entry with blanks becomes a snippet; its insert text serves clients that have none. */
    @Override
    protected CompletionItem toCompletionItem(
            ContentAssistEntry entry, int caret, Position position, Document document) {
        CompletionItem item = super.toCompletionItem(entry, caret, position, document);
        item.setInsertTextFormat(InsertTextFormat.PlainText);
        if (!entry.getEditPositions().isEmpty()) {
            item.setInsertTextFormat(InsertTextFormat.Snippet);
            item.setInsertText(entry.getProposal());
            item.getTextEdit()
                    .getLeft()
                    .setNewText(snippet(entry, caret - entry.getPrefix().length()));
        }
        return item;
    }

    private static String snippet(ContentAssistEntry entry, int start) {
        StringBuilder snippet = new StringBuilder();
        String text = entry.getProposal();
        int done = 0;
        int stop = 0;
        for (TextRegion blank : entry.getEditPositions()) {
            int from = blank.getOffset() - start;
            snippet.append(escaped(text.substring(done, from)));
            done = from + blank.getLength();
            snippet.append("${" + ++stop + ":" + escaped(text.substring(from, done)) + "}");
        }
        return snippet + escaped(text.substring(done));
    }

    private static String escaped(String text) {
        return text.replaceAll("[$\\\\]", "\\\\$0");
    }

    private static void propose(Snapshot snapshot, int caret, IIdeContentProposalAcceptor acceptor) {
        String text = snapshot.text();
        if (caret > text.length()) {
            return;
        }
        Snapshot probed = snapshot.withText(text.substring(0, caret) + PROBE + text.substring(caret));
        Surroundings.typing(probed, caret).ifPresent(spot -> {
            String typed = text.substring(spot.token().start(), caret);
            if (spot.part().is("import") && spot.token().role() != Role.KIND) {
                ImportProposals.add(spot, typed, prefix -> new Proposals(acceptor, text, caret, prefix));
            } else if (spot.token().role() != Role.INVALID && spot.token().role() != Role.STRING) {
                propose(spot, new Proposals(acceptor, text, caret, typed));
            }
        });
    }

    private static void propose(Spot spot, Proposals proposals) {
        switch (spot.piece()) {
            case START -> new MemberProposals(spot, proposals).add();
            case VALUE -> new ValueProposals(spot, proposals).add();
            default -> new HeaderProposals(spot, proposals).add();
        }
    }
}
