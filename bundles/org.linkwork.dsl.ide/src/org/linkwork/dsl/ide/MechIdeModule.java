package org.linkwork.dsl.ide;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.linkwork.dsl.ide.internal.ContentAssistLexer;

/** The editor services of the language. */
public class MechIdeModule extends AbstractMechIdeModule {
    @Override
    @SuppressWarnings("restriction") // Xtext names its binding in a package it does not count as API
    public void configureContentAssistLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                .to(ContentAssistLexer.class);
    }
}
