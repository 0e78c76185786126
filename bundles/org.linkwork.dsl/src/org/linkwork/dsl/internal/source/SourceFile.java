package org.linkwork.dsl.internal.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.internal.syntax.Characters;

/** The text of a parsed file, and its path as messages show it. */
public final class SourceFile {
    private final Path path;
    private final String text;
    private final int[] lineStarts;

    /** Places on one line share its text, which may be most of the file. */
    private final Map<Integer, String> locatedLines = new ConcurrentHashMap<>();

    private SourceFile(Path path, String text) {
        this.path = path;
        this.text = text;
        this.lineStarts =
                IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
    }

    /** The file that holds a part of a model. */
    public static SourceFile of(EObject part) {
        return of((XtextResource) part.eResource());
    }

    public static SourceFile of(XtextResource resource) {
        return resource.getCache()
                .get(
                        SourceFile.class,
                        resource,
                        () -> new SourceFile(
                                Workspace.of(resource).pathOf(resource),
                                resource.getParseResult().getRootNode().getText()));
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    Location locate(int offset, int length) {
        int line = lineOf(offset);
        int column = text.codePointCount(lineStarts[line], offset) + 1;
        return new Location(
                path.toString(), line + 1, column, offset, length, locatedLines.computeIfAbsent(line, this::line));
    }

    /** The text of the {@code ///} lines just above an offset. */
    String documentationAbove(int offset) {
        Deque<String> lines = new ArrayDeque<>();
        int own = lineOf(offset);
        boolean firstOnLine =
                IntStream.range(lineStarts[own], offset).allMatch(i -> Characters.isSpace(text.charAt(i)));
        for (int line = own - 1; firstOnLine && line >= 0 && unindented(line).startsWith("///"); line--) {
            lines.push(unindented(line).substring(3).strip());
        }
        return String.join("\n", lines);
    }

    private String unindented(int line) {
        String whole = line(line);
        return whole.substring(
                (int) whole.chars().takeWhile(Characters::isSpace).count());
    }

    private boolean startsLine(int offset) {
        if (offset == 0) {
            return true;
        }
        char before = text.charAt(offset - 1);
        return before == '\n' || before == '\r' && !text.startsWith("\n", offset);
    }

    private int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found < 0 ? -found - 2 : found;
    }

    private String line(int line) {
        int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
        while (end > lineStarts[line] && Characters.isLineBreak(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(lineStarts[line], end);
    }
}
