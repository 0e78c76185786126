package org.linkwork.dsl.internal.syntax;

import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;

/** A parser's token that remembers the lexemes it came from, for the wording of syntax errors. */
final class LexemeToken extends CommonToken {
    private static final long serialVersionUID = 1L;

    private final transient List<Lexeme> all;

    LexemeToken(CharStream input, int type, List<Lexeme> all, Lexeme lexeme) {
        super(input, type, DEFAULT_CHANNEL, lexeme.start(), lexeme.end() - 1);
        this.all = all;
    }

    /** The lexemes of the whole text; a token's index is that of its lexeme. */
    List<Lexeme> all() {
        return all;
    }

    Lexeme lexeme() {
        return all.get(getTokenIndex());
    }
}
