package org.linkwork.dsl.ide.internal.complete;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.util.TextRegion;
import org.linkwork.dsl.ide.internal.Description;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.dsl.ide.internal.structure.Skeleton;
import org.linkwork.dsl.ide.internal.structure.Statements;

/** Passes on the proposals that suit what has been typed. Within one sort, they keep their order. */
final class Proposals {
    private final IIdeContentProposalAcceptor acceptor;
    private final Set<String> seen = new HashSet<>();
    private final String text;
    private final int caret;
    private final String prefix;

    Proposals(IIdeContentProposalAcceptor acceptor, String text, int caret, String prefix) {
        this.acceptor = acceptor;
        this.text = text;
        this.caret = caret;
        this.prefix = prefix;
    }

    /** Whether nothing but a closing brace or a comment follows on the line, so that more than a word may go in. */
    boolean isAtEnd() {
        String rest = text.substring(caret, Texts.lineEnd(text, caret)).strip();
        return rest.isEmpty() || rest.startsWith("}") || rest.startsWith("//") || rest.startsWith(",");
    }

    void add(Sort sort, String word, String detail, Description description) {
        add(sort, word, detail, description, word, List.of());
    }

    void keyword(String keyword) {
        add(Sort.KEYWORD, keyword, "", Statements.describe(keyword), keyword + (isAtEnd() ? " " : ""), List.of());
    }

    /** Proposes the skeleton where there is room for it, and otherwise the word alone. */
    void add(Sort sort, String word, String detail, Description description, Skeleton skeleton) {
        boolean fits = isAtEnd();
        add(sort, word, detail, description, fits ? skeleton.text() : word, fits ? skeleton.blanks() : List.of());
    }

    void add(
            Sort sort, String label, String detail, Description description, String inserted, List<TextRegion> blanks) {
        if (!Texts.matches(label, prefix) || !seen.add(sort + label)) {
            return;
        }
        ContentAssistEntry entry = new ContentAssistEntry();
        entry.setPrefix(prefix);
        entry.setLabel(label);
        entry.setProposal(inserted);
        entry.setDescription(detail);
        entry.setDocumentation(description.plain());
        entry.setKind(kind(sort));
        entry.setSource(sort);
        int start = caret - prefix.length();
        blanks.forEach(
                blank -> entry.getEditPositions().add(new TextRegion(start + blank.getOffset(), blank.getLength())));
        int closeness = label.startsWith(prefix) ? 0 : -Short.MAX_VALUE;
        acceptor.accept(entry, closeness - seen.size());
    }

    private static String kind(Sort sort) {
        return switch (sort) {
            case MODEL -> ContentAssistEntry.KIND_CLASS;
            case ELEMENT -> ContentAssistEntry.KIND_REFERENCE;
            case PARAMETER -> ContentAssistEntry.KIND_VARIABLE;
            case PROPERTY -> ContentAssistEntry.KIND_PROPERTY;
            case RESULT -> ContentAssistEntry.KIND_FIELD;
            case FUNCTION -> ContentAssistEntry.KIND_FUNCTION;
            case WORD -> ContentAssistEntry.KIND_ENUM;
            case UNIT -> ContentAssistEntry.KIND_UNIT;
            case TEMPLATE -> ContentAssistEntry.KIND_SNIPPET;
            case FILE -> ContentAssistEntry.KIND_FILE;
            default -> ContentAssistEntry.KIND_KEYWORD;
        };
    }
}
