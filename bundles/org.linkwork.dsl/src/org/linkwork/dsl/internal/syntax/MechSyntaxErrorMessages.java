package org.linkwork.dsl.internal.syntax;

import java.util.List;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenStream;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Words the parser's errors for the person who wrote the text. */
public final class MechSyntaxErrorMessages extends SyntaxErrorMessageProvider {
    /** The places in an error's data. */
    static final int HINT = 0;

    static final int START = 1;
    static final int END = 2;

    /** The offset of the member the parser stopped in; -1 when it stopped between members. */
    static final int MEMBER = 3;

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException cause = context.getRecognitionException();
        List<Lexeme> lexemes = ((LexemeToken) ((TokenStream) cause.input).get(0)).all();
        Stop stop =
                new Stop(lexemes, cause.token instanceof LexemeToken ? cause.token.getTokenIndex() : lexemes.size());
        Explanation explanation = new StopExplainer(stop).explain();
        String[] data = {
            explanation.hint(),
            Integer.toString(explanation.start()),
            Integer.toString(explanation.end()),
            Integer.toString(
                    stop.isAtBoundary() && !stop.isUnfinished()
                            ? -1
                            : stop.member().start())
        };
        return new SyntaxErrorMessage(explanation.message(), explanation.code().id(), data);
    }
}
