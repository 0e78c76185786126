package org.linkwork.dsl.internal.syntax;

/**
 * A token of the text. The lexemes of a text cover it without gaps.
 *
 * @param text the spelling the grammar knows, for a keyword or symbol; otherwise as written
 * @param startsLine whether a line break lies between this and the visible lexeme before it
 */
public record Lexeme(Role role, String text, int start, int end, boolean startsLine) {
    /** What a lexeme is to the grammar. */
    public enum Role {
        KIND,
        PROPERTY,
        ID,
        UNIT,
        NUMBER,
        SUPERSCRIPT,
        STRING,
        KEYWORD,
        SYMBOL,
        WS,
        SL_COMMENT,
        ML_COMMENT,
        INVALID,
        /** The rest of a text that is too long, is nested too deeply or holds too long a formula. */
        EXCESS
    }

    public boolean isHidden() {
        return role == Role.WS || role == Role.SL_COMMENT || role == Role.ML_COMMENT;
    }

    /** Whether this is the given keyword or symbol. */
    public boolean is(String spelling) {
        return (role == Role.SYMBOL || role == Role.KEYWORD) && text.equals(spelling);
    }

    /** Whether a value can end with this lexeme. */
    public boolean endsOperand() {
        return switch (role) {
            case ID, UNIT, NUMBER, SUPERSCRIPT, STRING -> true;
            default -> is(")") || is("]");
        };
    }

    /** Whether this is the first lexeme of an import, a model or a member. */
    public boolean startsMember() {
        return role == Role.KIND || role == Role.PROPERTY || role == Role.KEYWORD && Keywords.STATEMENTS.contains(text);
    }

    /** Whether the other lexeme follows with nothing in between. */
    public boolean touches(Lexeme next) {
        return end == next.start;
    }

    /** Whether it can be a part of a hyphenated word. */
    public boolean isWordPart() {
        return role() == Role.ID || role() == Role.NUMBER;
    }
}
