package org.linkwork.dsl.ide.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.eclipse.xtext.util.TextRegion;
import org.linkwork.dsl.internal.syntax.Characters;

/** Lines, words and edits of a text with any line ends. */
public final class Texts {
    /** One level, as the formatter lays it out. */
    public static final String INDENT = "  ";

    static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private Texts() {}

    /** The edits must not overlap. Insertions at one offset keep their order. */
    public static String apply(String text, List<ReplaceRegion> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (ReplaceRegion edit : edits.stream()
                .sorted(Comparator.comparingInt(ReplaceRegion::getOffset))
                .toList()) {
            result.append(text, done, edit.getOffset()).append(edit.getText());
            done = edit.getEndOffset();
        }
        return result.append(text, done, text.length()).toString();
    }

    /** The line end that the text uses first. */
    public static String lineSeparator(String text) {
        Matcher first = LINE_END.matcher(text);
        return first.find() ? first.group() : "\n";
    }

    public static int lineStart(String text, int offset) {
        int start = offset;
        while (start > 0 && !Characters.isLineBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    public static int lineEnd(String text, int offset) {
        int end = offset;
        while (end < text.length() && !Characters.isLineBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The white space that starts the line of an offset. */
    public static String indentation(String text, int offset) {
        String line = text.substring(lineStart(text, offset), lineEnd(text, offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** The run of letters and digits that holds the character at an offset; otherwise empty. */
    public static ITextRegion word(String text, int offset) {
        int end = offset;
        while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
            end++;
        }
        int start = offset;
        while (end > offset && start > 0 && Character.isUnicodeIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        return new TextRegion(start, end - start);
    }

    /** Whether a proposal, or one of its dotted or hyphenated parts, starts with what has been typed. */
    public static boolean matches(String proposal, String typed) {
        String whole = proposal.toLowerCase(Locale.ROOT);
        String start = typed.toLowerCase(Locale.ROOT);
        return whole.startsWith(start) || whole.contains("." + start) || whole.contains("-" + start);
    }
}
