package org.linkwork.dsl.internal.validation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.validation.Check;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.source.SourceFile;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Scanner;
import org.linkwork.dsl.mech.MechFile;

/** Comments that take in more than they seem to. */
public final class CommentValidator extends TopicValidator {
    /** What some programs show as the end of a line, with more text after it. */
    private static final Pattern SOFT_BREAK = Pattern.compile("[\\x0B\\x85\\u2028\\u2029]\\h*+(?!//)\\V");

    @Check
    public void checkLineBreaks(MechFile file) {
        SourceFile source = SourceFile.of(file);
        if (!SOFT_BREAK.matcher(source.text()).find()) {
            return;
        }
        for (Lexeme lexeme : Scanner.scan(source.text())) {
            Matcher soft = SOFT_BREAK.matcher(lexeme.text());
            if (lexeme.role() == Lexeme.Role.SL_COMMENT && soft.find()) {
                report(
                        new Span(source, lexeme.start() + soft.start(), 1),
                        LanguageCodes.HIDDEN_LINE_BREAK,
                        "this word processor's line break does not end the comment, so the text after it is ignored",
                        "delete it, and press Enter in its place");
            }
        }
    }
}
