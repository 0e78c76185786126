package org.linkwork.dsl.internal.format;

import java.util.List;
import java.util.Set;
import org.linkwork.dsl.internal.syntax.DecimalCommas;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/** Decides whether a space stands between two neighbours on a line. */
final class Spacing {
    private final List<Lexeme> items;
    private final Set<Lexeme> decimalCommas;

    /** Takes every lexeme but the white space. */
    Spacing(List<Lexeme> items) {
        this.items = items;
        this.decimalCommas = Set.copyOf(DecimalCommas.in(items));
    }

    boolean spaceBefore(int index) {
        Lexeme left = items.get(index - 1);
        Lexeme right = items.get(index);
        if (left.isHidden() || right.isHidden()) {
            return true;
        }
        if (keepsItsSpacing(index - 1) || keepsItsSpacing(index) || decimalCommas.contains(left)) {
            return !left.touches(right);
        }
        if (right.role() == Role.UNIT && !Character.isLetter(right.text().charAt(0))) {
            return !left.touches(right);
        }
        return !clingsRight(index - 1) && !clingsLeft(left, right);
    }

    /** The hyphen of crank-rocker, and the '^' of 2 mm ^ 2, mean something else when moved. */
    private boolean keepsItsSpacing(int index) {
        if (index == 0 || index + 1 == items.size()) {
            return false;
        }
        Lexeme before = items.get(index - 1);
        Lexeme lexeme = items.get(index);
        Lexeme after = items.get(index + 1);
        boolean hyphen = lexeme.is("-") && before.touches(lexeme) && lexeme.touches(after);
        return hyphen && before.isWordPart() && after.isWordPart() || lexeme.is("^") && before.role() == Role.UNIT;
    }

    private boolean clingsRight(int index) {
        Lexeme lexeme = items.get(index);
        if (lexeme.is("-") || lexeme.is("+")) {
            int before = index - 1;
            while (before > 0 && items.get(before).isHidden()) {
                before--;
            }
            return before < 0 || !items.get(before).endsOperand();
        }
        return lexeme.is("(") || lexeme.is("[") || lexeme.is(".") || lexeme.is("^");
    }

    private static boolean clingsLeft(Lexeme left, Lexeme right) {
        if (right.is("(") || right.is("[")) {
            return left.endsOperand() || left.role() == Role.KIND && left.touches(right);
        }
        return right.is(",")
                || right.is(")")
                || right.is("]")
                || right.is(".")
                || right.is("^")
                || right.role() == Role.SUPERSCRIPT
                || right.is("}") && left.is("{");
    }
}
