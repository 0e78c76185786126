package org.linkwork.dsl.internal.syntax;

import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.linkwork.dsl.parser.antlr.MechParser;
import org.linkwork.dsl.parser.antlr.internal.InternalMechParser;

/** Parses the whole text after every change, since a word's role depends on the words before it. */
public final class WholeTextParser extends MechParser {
    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    @Override
    protected InternalMechParser createParser(XtextTokenStream stream) {
        return new RecoveringParser(stream, getGrammarAccess());
    }
}
