package org.linkwork.dsl.internal.syntax;

import org.linkwork.dsl.parser.antlr.MechParser;

/** Parses the whole text after every change, since a word's role depends on the words before it. */
public final class WholeTextParser extends MechParser {
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
