package org.linkwork.dsl.ide.internal;

import org.antlr.runtime.Token;
import org.linkwork.dsl.ide.contentassist.antlr.internal.InternalMechLexer;
import org.linkwork.dsl.ide.contentassist.antlr.internal.InternalMechParser;
import org.linkwork.dsl.internal.syntax.LexemeSource;

/** Gives the content-assist parser the same tokens as the runtime parser. */
public final class ContentAssistLexer extends InternalMechLexer {
    private final LexemeSource source = new LexemeSource(InternalMechParser.tokenNames);

    @Override
    public Token nextToken() {
        return source.nextToken(input);
    }
}
