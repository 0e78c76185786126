package org.linkwork.dsl.ide.internal.navigate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Syntax;
import org.linkwork.dsl.internal.syntax.Characters;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.internal.syntax.Scanner;

/** Members, comments and runs of comment lines that span lines. */
public final class Folding implements IFoldingRangeProvider {
    /** Several short members often share a line, and only one fold can start there. */
    @Override
    public SortedSet<FoldingRange> getFoldingRanges(XtextResource resource, CancelIndicator cancelled) {
        Snapshot snapshot = Syntax.snapshotOf(resource);
        IntUnaryOperator line = offset -> snapshot.lines().getPosition(offset).getLine();
        SortedSet<FoldingRange> ranges =
                new TreeSet<>(Comparator.comparingInt(range -> line.applyAsInt(range.getOffset())));
        Stream.concat(
                        snapshot.parts()
                                .descendants()
                                .map(part -> new FoldingRange(part.start(), part.end() - part.start())),
                        comments(snapshot.text()).stream())
                .filter(range ->
                        line.applyAsInt(range.getOffset()) < line.applyAsInt(range.getOffset() + range.getLength()))
                .forEach(ranges::add);
        return ranges;
    }

    private static List<FoldingRange> comments(String text) {
        List<FoldingRange> runs = new ArrayList<>();
        int start = -1;
        int end = -1;
        boolean startsLine = true;
        for (Lexeme token : Scanner.scan(text)) {
            if (token.role() == Role.WS) {
                startsLine |= token.text().chars().anyMatch(Characters::isLineBreak);
                continue;
            }
            if (token.isHidden() && startsLine) {
                if (start >= 0 && text.substring(end, token.start()).matches("\\R[ \\t]*")) {
                    runs.remove(runs.size() - 1);
                } else {
                    start = token.start();
                }
                end = token.end();
                runs.add(new FoldingRange(start, end - start, FoldingRangeKind.COMMENT));
            }
            startsLine = false;
        }
        return runs;
    }
}
