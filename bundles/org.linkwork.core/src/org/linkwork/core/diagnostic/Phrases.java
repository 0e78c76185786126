package org.linkwork.core.diagnostic;

import java.util.List;

/** Pieces of messages. */
public final class Phrases {
    private Phrases() {}

    /** "a, b and c". */
    public static String all(List<String> items) {
        return join(items, " and ");
    }

    /** "a, b or c". */
    public static String any(List<String> items) {
        return join(items, " or ");
    }

    /** "1 drive", "2 drives". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String join(List<String> items, String last) {
        int end = items.size() - 1;
        return end < 1 ? String.join("", items) : String.join(", ", items.subList(0, end)) + last + items.get(end);
    }
}
