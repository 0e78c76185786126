package org.linkwork.core.schema;

import java.util.List;

/**
 * A run of names of other elements.
 *
 * @param kinds the kinds they may be; {@link #FRAME} among them admits the fixed link
 */
public record References(List<String> kinds, int least, int most) {
    /** The fixed link, which every model has without declaring it. */
    public static final String FRAME = "frame";

    public static final References NONE = new References(List.of(), 0, 0);

    public static References one(String... kinds) {
        return new References(List.of(kinds), 1, 1);
    }

    public static References optional(String... kinds) {
        return new References(List.of(kinds), 0, 1);
    }

    public static References between(int least, int most, String... kinds) {
        return new References(List.of(kinds), least, most);
    }
}
