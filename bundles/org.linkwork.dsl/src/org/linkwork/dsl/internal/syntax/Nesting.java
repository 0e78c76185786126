package org.linkwork.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.linkwork.dsl.internal.Limits;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/** Tracks open brackets and operators, which together bound the depth of the parser's stack. */
final class Nesting {
    private record Open(String closer, int operatorsBefore) {}

    private final Deque<Open> brackets = new ArrayDeque<>();
    private int braces;
    private int operators;

    /** Whether the next '=' gives a member its value, and so is no operator. */
    private boolean awaitsValue;

    boolean inBrackets() {
        return !brackets.isEmpty();
    }

    boolean inBraces() {
        return braces > 0;
    }

    boolean isTooDeep() {
        return braces + brackets.size() > Limits.NESTING;
    }

    boolean isTooLong() {
        return operators > Limits.OPERATORS;
    }

    void accept(Lexeme lexeme) {
        if (lexeme.startsMember() || lexeme.is("{") || lexeme.is("}")) {
            startAfresh(lexeme);
        } else if (lexeme.is("(") || lexeme.is("[")) {
            operators++;
            brackets.push(new Open(lexeme.is("(") ? ")" : "]", operators));
        } else if (inBrackets() && lexeme.is(brackets.peek().closer())) {
            brackets.pop();
        } else if (lexeme.is(",")) {
            operators = inBrackets() ? brackets.peek().operatorsBefore() : 0;
        } else if (awaitsValue && lexeme.is("=")) {
            awaitsValue = false;
        } else if (isOperator(lexeme.role())) {
            operators++;
        }
    }

    private void startAfresh(Lexeme lexeme) {
        brackets.clear();
        operators = 0;
        awaitsValue = !lexeme.is("require") && !lexeme.is("expect");
        braces = Math.max(0, braces + (lexeme.is("{") ? 1 : 0) - (lexeme.is("}") ? 1 : 0));
    }

    private static boolean isOperator(Role role) {
        return role == Role.SYMBOL || role == Role.KEYWORD || role == Role.SUPERSCRIPT;
    }
}
