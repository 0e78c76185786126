package org.linkwork.dsl.ide;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.linkwork.dsl.ide.internal.ContentAssistLexer;
import org.linkwork.dsl.ide.internal.complete.CompletionService;
import org.linkwork.dsl.ide.internal.navigate.Folding;
import org.linkwork.dsl.ide.internal.navigate.Highlighting;
import org.linkwork.dsl.ide.internal.server.HoverService;
import org.linkwork.dsl.ide.internal.server.LayoutService;
import org.linkwork.dsl.ide.internal.server.NavigationService;
import org.linkwork.dsl.ide.internal.server.OutlineService;

/** The editor services of the language, for the workbench and the language server alike. */
public class MechIdeModule extends AbstractMechIdeModule {
    @Override
    @SuppressWarnings("restriction") // Xtext names its binding in a package it does not count as API
    public void configureContentAssistLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(org.eclipse.xtext.ide.LexerIdeBindings.CONTENT_ASSIST))
                .to(ContentAssistLexer.class);
    }

    public Class<? extends ContentAssistService> bindContentAssistService() {
        return CompletionService.class;
    }

    public Class<? extends ISemanticHighlightingCalculator> bindISemanticHighlightingCalculator() {
        return Highlighting.class;
    }

    public Class<? extends IFoldingRangeProvider> bindIFoldingRangeProvider() {
        return Folding.class;
    }

    public Class<? extends FormattingService> bindFormattingService() {
        return LayoutService.class;
    }

    public Class<? extends IHoverService> bindIHoverService() {
        return HoverService.class;
    }

    public Class<? extends DocumentSymbolService> bindDocumentSymbolService() {
        return NavigationService.class;
    }

    public Class<? extends IDocumentHighlightService> bindIDocumentHighlightService() {
        return NavigationService.class;
    }

    public Class<? extends HierarchicalDocumentSymbolService> bindHierarchicalDocumentSymbolService() {
        return OutlineService.class;
    }
}
