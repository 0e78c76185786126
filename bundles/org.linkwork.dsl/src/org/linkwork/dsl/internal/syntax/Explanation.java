package org.linkwork.dsl.internal.syntax;

import org.linkwork.core.diagnostic.Code;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.internal.source.SourceFile;
import org.linkwork.dsl.internal.source.Span;

/** A syntax error in the user's words, with the stretch of text it speaks of. */
record Explanation(Code code, int start, int end, String message, String hint) {
    static Explanation at(Lexeme lexeme, String message, String hint) {
        return new Explanation(LanguageCodes.SYNTAX_ERROR, lexeme.start(), lexeme.end(), message, hint);
    }

    static Explanation decimalComma(Lexeme whole, Lexeme fraction) {
        String written = whole.text() + "," + fraction.text();
        boolean hasPoint = fraction.text().contains(".");
        String hint = "write " + written.replace(",", hasPoint ? "" : ".")
                + " for one number, or put a space after the comma for two"
                + (hasPoint || fraction.text().length() == 3 ? "; thousands have no separator" : "");
        return new Explanation(
                LanguageCodes.DECIMAL_COMMA,
                whole.start(),
                fraction.end(),
                "'" + written + "' looks like a number with a decimal comma",
                hint);
    }

    Problem in(SourceFile file) {
        return Problem.at(new Span(file, start, end - start), code, message).withHint(hint);
    }
}
