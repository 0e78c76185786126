package org.linkwork.dsl.ide.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.xtext.util.ReplaceRegion;

/** Comments lines out, and in again. */
public final class Comments {
    private static final String MARK = "//";

    private Comments() {}

    /** Takes the marks off when every line with text has one, and otherwise adds them at the least indentation. */
    public static List<ReplaceRegion> toggle(String text, int offset, int length) {
        int last = offset + Math.max(0, length - 1);
        List<Integer> starts = IntStream.rangeClosed(Texts.lineStart(text, offset), last)
                .filter(at -> at == 0 || "\r\n".indexOf(text.charAt(at - 1)) >= 0)
                .filter(start ->
                        !text.substring(start, Texts.lineEnd(text, start)).isBlank())
                .boxed()
                .toList();
        if (starts.stream().allMatch(start -> text.startsWith(MARK, start + depth(text, start)))) {
            return starts.stream()
                    .map(start -> start + depth(text, start))
                    .map(mark ->
                            new ReplaceRegion(mark, MARK.length() + (text.startsWith(MARK + " ", mark) ? 1 : 0), ""))
                    .toList();
        }
        int column = starts.stream().mapToInt(start -> depth(text, start)).min().orElse(0);
        return starts.stream()
                .map(start -> new ReplaceRegion(start + column, 0, MARK + " "))
                .toList();
    }

    private static int depth(String text, int lineStart) {
        return Texts.indentation(text, lineStart).length();
    }
}
