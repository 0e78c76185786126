package org.linkwork.dsl.api;

import java.util.Comparator;
import java.util.List;

/** An edit of a document's text: {@code length} characters from {@code offset} give way to {@code text}. */
public record Replacement(int offset, int length, String text) {
    /** Makes edits that do not overlap, with offsets that all count in the original. */
    public static String apply(String original, List<Replacement> edits) {
        StringBuilder edited = new StringBuilder(original);
        edits.stream()
                .sorted(Comparator.comparingInt(Replacement::offset).reversed())
                .forEach(edit -> edited.replace(edit.offset, edit.offset + edit.length, edit.text));
        return edited.toString();
    }
}
