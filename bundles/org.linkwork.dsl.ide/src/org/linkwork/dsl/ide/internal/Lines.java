package org.linkwork.dsl.ide.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.eclipse.xtext.util.TextRegion;

/** A document that knows all three line ends and, as the protocol asks, takes a position beyond a line as its end. */
public final class Lines extends Document {
    private final int[] starts;

    public Lines(Integer version, String text) {
        super(version, text, false);
        starts = IntStream.concat(
                        IntStream.of(0), Texts.LINE_END.matcher(text).results().mapToInt(end -> end.end()))
                .toArray();
    }

    @Override
    public int getOffSet(Position position) {
        if (position.getLine() >= starts.length) {
            return getContents().length();
        }
        int start = starts[Math.max(0, position.getLine())];
        return start + Math.min(Math.max(0, position.getCharacter()), Texts.lineEnd(getContents(), start) - start);
    }

    @Override
    public Position getPosition(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found < 0 ? -found - 2 : found;
        return new Position(line, offset - starts[line]);
    }

    @Override
    public ITextRegion getTextRegion(Range range) {
        int start = getOffSet(range.getStart());
        return new TextRegion(start, Math.max(0, getOffSet(range.getEnd()) - start));
    }

    @Override
    public Lines applyTextDocumentChanges(Iterable<? extends TextDocumentContentChangeEvent> changes) {
        Lines changed = this;
        for (TextDocumentContentChangeEvent change : changes) {
            String text = change.getText();
            if (change.getRange() != null) {
                ReplaceRegion edit = new ReplaceRegion(changed.getTextRegion(change.getRange()), text);
                text = Texts.apply(changed.getContents(), List.of(edit));
            }
            changed = new Lines(getVersion(), text);
        }
        return changed;
    }

    public Range range(int offset, int length) {
        return new Range(getPosition(offset), getPosition(offset + length));
    }

    public Range range(ITextRegion region) {
        return range(region.getOffset(), region.getLength());
    }
}
