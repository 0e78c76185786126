package org.linkwork.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.FormatterPreferenceValuesProvider;
import org.eclipse.xtext.formatting2.FormatterPreferences;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.preferences.IPreferenceValuesProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.linkwork.dsl.internal.format.MechFormatter;
import org.linkwork.dsl.internal.scope.MechScopeProvider;
import org.linkwork.dsl.internal.scope.QuietLinking;
import org.linkwork.dsl.internal.syntax.MechLexer;
import org.linkwork.dsl.internal.syntax.MechResource;
import org.linkwork.dsl.internal.syntax.MechSyntaxErrorMessages;
import org.linkwork.dsl.internal.syntax.MechValueConverters;
import org.linkwork.dsl.internal.syntax.WholeTextParser;
import org.linkwork.dsl.internal.validation.MechValidator;

/** The services of the language. */
public class MechRuntimeModule extends AbstractMechRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return WholeTextParser.class;
    }

    @Override
    public Class<? extends Lexer> bindLexer() {
        return MechLexer.class;
    }

    @Override
    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(MechLexer.class);
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return MechValueConverters.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return MechFormatter.class;
    }

    public void configureFormatterPreferences(Binder binder) {
        binder.bind(IPreferenceValuesProvider.class)
                .annotatedWith(FormatterPreferences.class)
                .to(FormatterPreferenceValuesProvider.class);
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return MechResource.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return MechSyntaxErrorMessages.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return MechScopeProvider.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return QuietLinking.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends MechValidator> bindMechValidator() {
        return MechValidator.class;
    }
}
