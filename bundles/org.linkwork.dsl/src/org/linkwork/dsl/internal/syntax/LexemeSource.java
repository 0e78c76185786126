package org.linkwork.dsl.internal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;

/** Hands the scanner's lexemes to an ANTLR parser, as tokens of that parser's own numbering. */
public final class LexemeSource {
    private final Map<String, Integer> types = new HashMap<>();
    private List<Lexeme> lexemes;
    private int next;

    /** Takes the generated parser's token names, whose indices are the token types. */
    public LexemeSource(String[] tokenNames) {
        for (int type = 0; type < tokenNames.length; type++) {
            types.put(tokenNames[type], type);
        }
    }

    /** The token at the stream's position, which it leaves after the token. */
    public Token nextToken(CharStream input) {
        if (input.index() >= input.size()) {
            return Token.EOF_TOKEN;
        }
        if (input.index() == 0) {
            lexemes = Scanner.scan(input.substring(0, input.size() - 1));
            next = 0;
        }
        Lexeme lexeme = lexemes.get(next++);
        Token token = new LexemeToken(input, typeOf(lexeme), lexemes, lexeme);
        token.setLine(input.getLine());
        token.setCharPositionInLine(input.getCharPositionInLine());
        input.seek(lexeme.end());
        return token;
    }

    private int typeOf(Lexeme lexeme) {
        return types.get(
                switch (lexeme.role()) {
                    case KEYWORD, SYMBOL -> "'" + lexeme.text() + "'";
                    case EXCESS -> "RULE_INVALID";
                    default -> "RULE_" + lexeme.role();
                });
    }
}
