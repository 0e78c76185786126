package org.linkwork.dsl.ide.internal.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.mech.Body;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.Reference;

/** Takes members out of a text with their commas, and with the lines and gaps that they leave empty. */
final class Erasure {
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]*(\\r\\n|\\r|\\n|\\z)");

    private final String text;
    private final BitSet erased = new BitSet();

    Erasure(String text) {
        this.text = text;
    }

    void member(EObject member) {
        Span span = Span.of(member);
        int after = skipBlanks(span.end(), 1);
        if (text.startsWith(",", after)) {
            erased.set(span.offset(), skipBlanks(after + 1, 1));
            return;
        }
        int before = skipBlanks(span.offset() - 1, -1);
        if (text.charAt(before) == ',') {
            erased.set(before, span.end());
        } else {
            erased.set(span.offset(), after);
        }
    }

    /** One of the names in parentheses, other than the first. */
    void argument(Reference name) {
        List<Reference> all = ((ElementDecl) name.eContainer()).getReferences();
        erased.set(Span.of(all.get(all.indexOf(name) - 1)).end(), Span.of(name).end());
    }

    /** The braces of an element, with the space before them. */
    void body(Body body) {
        Span span = Span.of(body);
        erased.set(skipBlanks(span.offset() - 1, -1) + 1, span.end());
    }

    List<ReplaceRegion> edits() {
        eraseEmptiedLines();
        List<ReplaceRegion> edits = new ArrayList<>();
        for (int from = erased.nextSetBit(0); from >= 0; from = erased.nextSetBit(erased.nextClearBit(from))) {
            edits.add(new ReplaceRegion(from, erased.nextClearBit(from) - from, ""));
        }
        return edits;
    }

    private void eraseEmptiedLines() {
        MatchResult kept = null;
        boolean followsGap = false;
        for (MatchResult line : LINE.matcher(text).results().toList()) {
            String left = left(line);
            boolean isEmptied = left.isEmpty() && !line.group().isBlank();
            boolean isSpare = followsGap
                    && left.isEmpty()
                    && kept != null
                    && (left(kept).isEmpty() || left(kept).endsWith("{"));
            if (isEmptied || isSpare) {
                erased.set(line.start(), line.end());
                followsGap = true;
                continue;
            }
            if (followsGap && left.startsWith("}") && kept != null && left(kept).isEmpty()) {
                erased.set(kept.start(), kept.end());
            }
            kept = line;
            followsGap = false;
        }
    }

    private String left(MatchResult line) {
        StringBuilder left = new StringBuilder();
        IntStream.range(line.start(), line.end()).filter(i -> !erased.get(i)).forEach(i -> left.append(text.charAt(i)));
        return left.toString().strip();
    }

    private int skipBlanks(int from, int step) {
        int at = from;
        while (erased.get(at) || text.charAt(at) == ' ' || text.charAt(at) == '\t') {
            at += step;
        }
        return at;
    }
}
