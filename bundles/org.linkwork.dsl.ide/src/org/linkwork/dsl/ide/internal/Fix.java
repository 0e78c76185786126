package org.linkwork.dsl.ide.internal;

import java.util.List;
import org.eclipse.xtext.util.ReplaceRegion;

/** A quick fix: edits to the file in hand, in the order of the text. */
public record Fix(String label, List<ReplaceRegion> edits) {
    /** The changed lines as the fix leaves them. */
    public String preview(String text) {
        String fixed = Texts.apply(text, edits);
        int end = edits.get(edits.size() - 1).getEndOffset() + fixed.length() - text.length();
        return fixed.substring(Texts.lineStart(fixed, edits.get(0).getOffset()), Texts.lineEnd(fixed, end))
                .stripIndent();
    }
}
