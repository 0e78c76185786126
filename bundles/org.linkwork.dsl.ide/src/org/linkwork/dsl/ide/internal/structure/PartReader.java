package org.linkwork.dsl.ide.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.dsl.ide.internal.Brackets;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.dsl.internal.Catalogue;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Scanner;

/** Groups the tokens of a text into parts. Where closing braces are missing, indentation says where blocks end. */
final class PartReader {
    private final String text;
    private final List<Lexeme> tokens;
    private final Part root = new Part(null, "");
    private final List<String> documentation = new ArrayList<>();
    private Part owner = root;
    private Part current;
    private int missingBraces;

    PartReader(String text) {
        this.text = text;
        tokens = Scanner.scan(text);
        missingBraces = Brackets.openBraces(tokens);
    }

    Part read() {
        for (Lexeme token : tokens) {
            if (!token.isHidden()) {
                closeByIndentation(token);
                take(token);
                documentation.clear();
            } else if (token.text().startsWith("///")) {
                documentation.add(token.text().substring(3).strip());
            }
        }
        return root;
    }

    private void take(Lexeme token) {
        if (token.is("}")) {
            if (!owner.isRoot()) {
                owner.closeAt(token.start());
                owner = owner.parent();
            }
            current = null;
            return;
        }
        if (current == null && token.is(",")) {
            return;
        }
        if (current == null || token.startsMember()) {
            current = new Part(owner, String.join("\n", documentation));
            owner.children().add(current);
        }
        if (!token.is("{") || current.tokens().isEmpty()) {
            current.tokens().add(token);
        }
        if (token.is("{")) {
            current.openAt(token.start());
            owner = current;
            current = null;
        }
    }

    private void closeByIndentation(Lexeme token) {
        if (missingBraces <= 0 || !token.startsLine() || !(token.startsMember() || token.is("}"))) {
            return;
        }
        // A closing brace stands level with its block's first line, and a member further in.
        int level = depth(token.start()) + (token.is("}") ? 1 : 0);
        while (missingBraces > 0 && !owner.isRoot() && level <= depth(owner.start()) && isOutside(token)) {
            owner = owner.parent();
            current = null;
            missingBraces--;
        }
    }

    /** In a model typed with no indentation at all, only another model ends it. */
    private boolean isOutside(Lexeme token) {
        return !owner.isModel() || !Catalogue.kinds(token.text()).isEmpty();
    }

    private int depth(int offset) {
        return Texts.indentation(text, offset).length();
    }
}
