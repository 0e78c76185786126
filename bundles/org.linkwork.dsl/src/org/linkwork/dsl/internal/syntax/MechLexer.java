package org.linkwork.dsl.internal.syntax;

import org.antlr.runtime.Token;
import org.linkwork.dsl.parser.antlr.internal.InternalMechLexer;
import org.linkwork.dsl.parser.antlr.internal.InternalMechParser;

/** The lexer of the runtime parser. */
public final class MechLexer extends InternalMechLexer {
    private final LexemeSource source = new LexemeSource(InternalMechParser.tokenNames);

    @Override
    public Token nextToken() {
        return source.nextToken(input);
    }
}
