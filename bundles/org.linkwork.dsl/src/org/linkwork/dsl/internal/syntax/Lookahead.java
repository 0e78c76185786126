package org.linkwork.dsl.internal.syntax;

import java.util.List;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/** A cursor over visible lexemes that looks ahead along the current line. */
final class Lookahead {
    /** Stands for whatever lies beyond the line. */
    static final Lexeme END = new Lexeme(Role.WS, "", -1, -1, true);

    private final List<Lexeme> visible;
    private int index;

    Lookahead(List<Lexeme> visible) {
        this.visible = visible;
    }

    void advance(int count) {
        index += count;
    }

    /** The lexeme that many places on, or END if it starts another line; 0 is the current one. */
    Lexeme get(int ahead) {
        if (index + ahead >= visible.size()) {
            return END;
        }
        Lexeme lexeme = visible.get(index + ahead);
        return ahead > 0 && lexeme.startsLine() ? END : lexeme;
    }

    /** As get, but END unless the lexeme touches the one before it. */
    Lexeme touching(int ahead) {
        Lexeme lexeme = get(ahead);
        return lexeme != END && visible.get(index + ahead - 1).touches(lexeme) ? lexeme : END;
    }

    /** Whether the lexeme is a word that can be no infix keyword. */
    boolean isPlainWord(int ahead) {
        return get(ahead).role() == Role.ID
                && !Keywords.INFIX.contains(get(ahead).text());
    }

    boolean startsOperand(int ahead) {
        Lexeme lexeme = get(ahead);
        return lexeme.role() == Role.ID
                || lexeme.role() == Role.NUMBER
                || lexeme.is("(")
                || lexeme.is("[")
                || lexeme.is("-");
    }
}
