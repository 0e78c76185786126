package org.linkwork.dsl.internal.syntax;

import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/**
 * Finds where the unit after a number ends. It holds no spaces, and goes on past a '*' or '/' only
 * while units follow: 9.81 m/s^2 is one quantity, and 40 mm/n divides 40 mm by n.
 */
final class UnitExtent {
    private final Lookahead ahead;

    UnitExtent(Lookahead ahead) {
        this.ahead = ahead;
    }

    /** How many lexemes, from the current one, make the unit. */
    int length() {
        return factors(power(1), true);
    }

    private int factors(int from, boolean groupsAllowed) {
        int end = from;
        while (ahead.touching(end).is("*") || ahead.touching(end).is("/")) {
            boolean group = groupsAllowed && ahead.touching(end + 1).is("(");
            int next = group ? group(end + 2) : factor(end + 1);
            if (next < 0) {
                break;
            }
            end = next;
        }
        return end;
    }

    private int group(int from) {
        int first = factor(from);
        int end = first < 0 ? -1 : factors(first, false);
        return end >= 0 && ahead.touching(end).is(")") ? power(end + 1) : -1;
    }

    private int factor(int at) {
        Lexeme word = ahead.touching(at);
        Lexeme after = ahead.touching(at + 1);
        boolean usedAsName = after.is("(") || after.is(".") || after.is("[");
        boolean unit = word.role() == Role.UNIT || word.role() == Role.ID && Literals.isUnit(word.text());
        return unit && !usedAsName ? power(at + 1) : -1;
    }

    private int power(int at) {
        if (ahead.touching(at).role() == Role.SUPERSCRIPT) {
            return at + 1;
        }
        if (!ahead.touching(at).is("^")) {
            return at;
        }
        int digits = ahead.touching(at + 1).is("-") ? at + 2 : at + 1;
        return ahead.touching(digits).role() == Role.NUMBER ? digits + 1 : at;
    }
}
