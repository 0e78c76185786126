package org.linkwork.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/**
 * Finds commas that were probably meant as decimal signs. Between digits and outside brackets a
 * comma can be nothing else. In brackets it is suspect when other commas there have a space after
 * them, as in [1,5, 2,5], or when it cuts a quantity in two, as in max(1,5 mm).
 */
public final class DecimalCommas {
    /** The commas of one pair of brackets. */
    private static final class Group {
        private final List<Lexeme> betweenDigits = new ArrayList<>();
        private boolean spaced;
    }

    private DecimalCommas() {}

    /** The suspect commas among lexemes without white space. */
    public static List<Lexeme> in(List<Lexeme> lexemes) {
        List<Lexeme> found = new ArrayList<>();
        Deque<Group> groups = new ArrayDeque<>();
        for (int i = 1; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            if (lexeme.startsMember()) {
                groups.clear();
            } else if (lexeme.is("(") || lexeme.is("[")) {
                groups.push(new Group());
            } else if ((lexeme.is(")") || lexeme.is("]")) && !groups.isEmpty()) {
                Group group = groups.pop();
                found.addAll(group.spaced ? group.betweenDigits : List.of());
            } else if (lexeme.is(",") && i + 1 < lexemes.size()) {
                comma(lexemes, i, groups.peek(), found);
            }
        }
        return found;
    }

    private static void comma(List<Lexeme> lexemes, int index, Group group, List<Lexeme> found) {
        Lexeme before = lexemes.get(index - 1);
        Lexeme comma = lexemes.get(index);
        Lexeme after = lexemes.get(index + 1);
        boolean betweenDigits = before.role() == Role.NUMBER
                && !before.text().contains(".")
                && after.role() == Role.NUMBER
                && before.touches(comma)
                && comma.touches(after);
        boolean unitFollows =
                index + 2 < lexemes.size() && lexemes.get(index + 2).role() == Role.UNIT;
        if (betweenDigits && (group == null || unitFollows && !before.text().equals("0"))) {
            found.add(comma);
        } else if (betweenDigits) {
            group.betweenDigits.add(comma);
        } else if (group != null && !comma.touches(after)) {
            group.spaced = true;
        }
    }
}
