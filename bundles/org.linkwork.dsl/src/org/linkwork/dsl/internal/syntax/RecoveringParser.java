package org.linkwork.dsl.internal.syntax;

import java.util.Set;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.mech.MechFile;
import org.linkwork.dsl.parser.antlr.internal.InternalMechParser;
import org.linkwork.dsl.services.MechGrammarAccess;

/**
 * Picks up again at the next member after a syntax error. The generated parser would leave the braces it is in, and
 * an editor would lose the rest of the model while one line is half typed.
 */
public final class RecoveringParser extends InternalMechParser {
    private static final Set<String> MEMBER_LISTS = Set.of("imports", "params", "models", "members");

    /** The list that the rule just ended has added to, if it is one of members. */
    private String filled = "";

    RecoveringParser(TokenStream input, MechGrammarAccess grammar) {
        super(input, grammar);
    }

    @Override
    protected void add(EObject owner, String feature, Object value, String rule) {
        super.add(owner, feature, value, rule);
        filled = MEMBER_LISTS.contains(feature) ? feature : "";
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        super.afterParserOrEnumRuleCall();
        String list = filled;
        filled = "";
        if (!list.isEmpty()) {
            skipToMember(list.equals("members"));
        }
    }

    @Override
    protected EObject forceCreateModelElement(Action action, EObject previous) {
        EObject created = super.forceCreateModelElement(action, previous);
        if (created instanceof MechFile) {
            skipToMember(false);
        }
        return created;
    }

    @Override
    protected void newLeafNode(Token token, EObject grammarElement) {
        super.newLeafNode(token, grammarElement);
        if (token instanceof LexemeToken read && read.lexeme().is("{")) {
            skipToMember(true);
        }
    }

    /** Dropping one token to make the next fit could drop a brace or the start of the next member. */
    @Override
    public boolean mismatchIsUnwantedToken(IntStream stream, int type) {
        return false;
    }

    @Override
    public void consumeUntil(IntStream stream, BitSet follow) {
        while (ahead(1) != Lookahead.END && !follow.member(stream.LA(1))) {
            skip();
        }
    }

    private void skipToMember(boolean inBody) {
        boolean separated = inBody && ahead(1).is(",");
        if (startsMember(ahead(separated ? 2 : 1), inBody)) {
            return;
        }
        if (separated) {
            input.consume();
        }
        reportError(new RecognitionException(input));
        do {
            skip();
        } while (!startsMember(ahead(1), inBody));
    }

    private static boolean startsMember(Lexeme lexeme, boolean inBody) {
        if (lexeme == Lookahead.END) {
            return true;
        }
        return inBody
                ? lexeme.is("}") || lexeme.startsMember() && !lexeme.is("import")
                : lexeme.role() == Role.KIND || lexeme.is("param") || lexeme.is("import");
    }

    /** Passes one token, or a pair of braces with all between them. */
    private void skip() {
        int depth = 0;
        do {
            depth += ahead(1).is("{") ? 1 : 0;
            depth -= ahead(1).is("}") ? 1 : 0;
            input.consume();
        } while (depth > 0 && ahead(1) != Lookahead.END);
    }

    private Lexeme ahead(int count) {
        return input.LT(count) instanceof LexemeToken token ? token.lexeme() : Lookahead.END;
    }
}
