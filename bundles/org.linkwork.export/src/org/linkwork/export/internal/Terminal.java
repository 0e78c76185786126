package org.linkwork.export.internal;

import java.util.Set;

/** Users' text on a terminal. */
public final class Terminal {
    private static final Set<Character.UnicodeScript> WIDE = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL);
    private static final int FIRST_WIDE = 0x1100;

    private Terminal() {}

    /** With control characters, which a terminal would obey and XML forbids, replaced. Tabs and line feeds stay. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        text.replace("\r\n", "\n").codePoints().forEach(c -> safe.appendCodePoint(isPrintable(c) ? c : 0xFFFD));
        return safe.toString();
    }

    /** The cells a text takes. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                width += c >= FIRST_WIDE && WIDE.contains(Character.UnicodeScript.of(c)) ? 2 : 1;
            }
        }
        return width;
    }

    private static boolean isPrintable(int c) {
        boolean forbidden = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
        return c == '\t' || c == '\n' || !Character.isISOControl(c) && !forbidden;
    }
}
