package org.linkwork.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/** The place where the parser could not go on, and what was written before it. */
final class Stop {
    private static final int FARTHEST_BACK = 2000;

    private final List<Lexeme> all;
    private final int index;

    /** The visible lexemes of the unfinished member, from the last to the first. */
    private final List<Lexeme> behind = new ArrayList<>();

    Stop(List<Lexeme> all, int index) {
        this.all = all;
        this.index = visibleFrom(index);
        for (int i = this.index - 1; i >= Math.max(0, this.index - FARTHEST_BACK); i--) {
            Lexeme lexeme = all.get(i);
            if (!lexeme.isHidden()) {
                behind.add(lexeme);
            }
            if (lexeme.startsMember() || lexeme.is("{") || lexeme.is("}")) {
                break;
            }
        }
    }

    /** The lexeme that does not fit, or END at the end of the text. */
    Lexeme found() {
        return index < all.size() ? all.get(index) : Lookahead.END;
    }

    Lexeme next() {
        int next = visibleFrom(index + 1);
        return next < all.size() ? all.get(next) : Lookahead.END;
    }

    /** The lexeme that many places before the one found, within its member. */
    Lexeme back(int places) {
        return places <= behind.size() ? behind.get(places - 1) : Lookahead.END;
    }

    /** The first lexeme of the unfinished member. */
    Lexeme member() {
        return behind.isEmpty() ? Lookahead.END : behind.get(behind.size() - 1);
    }

    boolean memberHas(String symbol) {
        return behind.stream().anyMatch(lexeme -> lexeme.is(symbol));
    }

    /** Whether the member ends here, finished or not. */
    boolean isAtBoundary() {
        return found() == Lookahead.END || found().startsMember() || found().is("}");
    }

    /** Whether the member plainly lacks its end: a bracket is open, or an operator or keyword has nothing after it. */
    boolean isUnfinished() {
        return awaitsMore() || openBracket().isPresent();
    }

    /** Whether only names and full stops have come since a unit, as in "r.p.m.". */
    boolean endsInUnit() {
        return behind.stream()
                .dropWhile(lexeme -> lexeme.is(".") || lexeme.role() == Role.ID)
                .limit(1)
                .anyMatch(lexeme -> lexeme.role() == Role.UNIT);
    }

    boolean awaitsMore() {
        Lexeme last = back(1);
        boolean separator = last.is(",") && openBracket().isEmpty();
        boolean punctuation = last.role() == Role.SYMBOL || last.role() == Role.KEYWORD;
        return punctuation && !last.endsOperand() && !last.is("{") && !last.is("}") && !separator;
    }

    Optional<Lexeme> openBracket() {
        int closed = 0;
        for (Lexeme lexeme : behind) {
            closed += lexeme.is(")") || lexeme.is("]") ? 1 : 0;
            if ((lexeme.is("(") || lexeme.is("[")) && closed-- == 0) {
                return Optional.of(lexeme);
            }
        }
        return Optional.empty();
    }

    /** Whether a brace is open where the member starts. */
    boolean isInBraces() {
        int closed = 0;
        for (int i = index - 1; i >= Math.max(0, index - FARTHEST_BACK); i--) {
            closed += all.get(i).is("}") ? 1 : 0;
            if (all.get(i).is("{") && closed-- == 0) {
                return true;
            }
        }
        return index > FARTHEST_BACK && member().start() > 0 && indentAt(indexOf(member())) > 0;
    }

    /** At the end of the text, the brace most likely left open: the first whose partner is indented less. */
    Optional<Lexeme> openBrace() {
        Deque<Lexeme> open = new ArrayDeque<>();
        Deque<Integer> indents = new ArrayDeque<>();
        Lexeme suspect = null;
        int indent = 0;
        for (int i = 0; i < index; i++) {
            Lexeme lexeme = all.get(i);
            indent = lexeme.startsLine() ? indentAt(i) : indent;
            if (lexeme.is("{")) {
                open.push(lexeme);
                indents.push(indent);
            } else if (lexeme.is("}") && !open.isEmpty()) {
                Lexeme partner = open.pop();
                suspect = indents.pop() > indent && suspect == null ? partner : suspect;
            }
        }
        return open.isEmpty() ? Optional.empty() : Optional.of(suspect == null ? open.peek() : suspect);
    }

    private int indexOf(Lexeme lexeme) {
        return Collections.binarySearch(all, lexeme, Comparator.comparingInt(Lexeme::start));
    }

    private int indentAt(int first) {
        String space = first > 0 && all.get(first - 1).role() == Role.WS
                ? all.get(first - 1).text()
                : "";
        return space.length() - 1 - Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r'));
    }

    private int visibleFrom(int from) {
        int visible = from;
        while (visible < all.size() && all.get(visible).isHidden()) {
            visible++;
        }
        return visible;
    }
}
