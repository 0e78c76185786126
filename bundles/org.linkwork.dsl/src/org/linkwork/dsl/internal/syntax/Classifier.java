package org.linkwork.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/** Gives each word the role that its place calls for: kind, property, keyword, unit or name. */
final class Classifier {
    static final String TOO_DEEP = "nesting";
    static final String TOO_LONG = "operators";

    private final String text;
    private final Lookahead ahead;
    private final Nesting nesting = new Nesting();
    private Lexeme previous = Lookahead.END;
    private Lexeme memberStart = Lookahead.END;

    /** Between a kind and the first part of its element that is no head. */
    private boolean inHeads;

    private Classifier(String text, List<Lexeme> visible) {
        this.text = text;
        this.ahead = new Lookahead(visible);
    }

    static List<Lexeme> classify(String text, List<Lexeme> raw) {
        List<Lexeme> visible = new ArrayList<>(raw);
        visible.removeIf(Lexeme::isHidden);
        Classifier classifier = new Classifier(text, visible);
        List<Lexeme> result = new ArrayList<>(raw.size());
        int covered = 0;
        for (Lexeme lexeme : raw) {
            if (lexeme.start() >= covered) {
                Lexeme placed = lexeme.isHidden() ? lexeme : classifier.next();
                result.add(placed);
                covered = placed.end();
            }
        }
        return result;
    }

    private Lexeme next() {
        Lexeme lexeme = read();
        nesting.accept(lexeme);
        if (nesting.isTooDeep() || nesting.isTooLong()) {
            String limit = nesting.isTooDeep() ? TOO_DEEP : TOO_LONG;
            return new Lexeme(Role.EXCESS, limit, lexeme.start(), text.length(), lexeme.startsLine());
        }
        if (lexeme.startsMember()) {
            memberStart = lexeme;
        }
        boolean head = lexeme.role() == Role.ID || lexeme.is(",") || lexeme.is(".");
        inHeads = lexeme.role() == Role.KIND || inHeads && head;
        previous = lexeme;
        return lexeme;
    }

    private Lexeme read() {
        Lexeme current = ahead.get(0);
        boolean word = current.role() == Role.ID;
        if (word && startsMember(current)) {
            return firstWord(current);
        }
        if (word && isKeyword(current)) {
            return take(Role.KEYWORD, 1);
        }
        boolean afterNumber = previous.role() == Role.NUMBER && !current.startsLine();
        if (afterNumber && (word || current.role() == Role.UNIT)) {
            return take(Role.UNIT, new UnitExtent(ahead).length());
        }
        if (inHeads && (word || current.role() == Role.NUMBER && hyphenated() > 1)) {
            return take(Role.ID, hyphenated());
        }
        ahead.advance(1);
        return current;
    }

    private Lexeme firstWord(Lexeme word) {
        if (ahead.get(1).is("=")) {
            return take(Role.PROPERTY, 1);
        }
        int length = hyphenated();
        boolean statement = length == 1 && Keywords.STATEMENTS.contains(word.text());
        return take(statement ? Role.KEYWORD : Role.KIND, length);
    }

    private boolean startsMember(Lexeme word) {
        if (previous == Lookahead.END || previous.is("{") || previous.is("}")) {
            return true;
        }
        if (previous.is(",") && !nesting.inBrackets()) {
            return !inHeads || word.startsLine() || looksLikeMember(word);
        }
        if (!word.startsLine()) {
            return false;
        }
        if (previous.endsOperand() && Keywords.INFIX.contains(word.text())) {
            return ahead.get(1).is("=");
        }
        boolean complete = previous.endsOperand() || previous.startsMember();
        return complete && !nesting.inBrackets() || looksLikeMember(word);
    }

    /** Whether the line cannot continue a value, so that an unfinished member ends before it. */
    private boolean looksLikeMember(Lexeme word) {
        if (ahead.get(1).is("=")) {
            boolean takesArguments = memberStart.is("place") || memberStart.role() == Role.KIND && !nesting.inBraces();
            boolean comparing = memberStart.is("require") || memberStart.is("expect");
            return !comparing && !(takesArguments && nesting.inBrackets());
        }
        return ahead.isPlainWord(1) && !word.text().equals("not");
    }

    private boolean isKeyword(Lexeme word) {
        String spelling = word.text();
        if (previous.role() == Role.KIND) {
            return nesting.inBraces() && isPreposition(word) && leadsToOperand(word);
        }
        if (previous.endsOperand()) {
            return Keywords.INFIX.contains(spelling) && (nesting.inBraces() || !inHeads);
        }
        boolean operandFollows = ahead.startsOperand(1) && !ahead.get(1).is("-");
        return spelling.equals("not")
                && operandFollows
                && !previous.is(".")
                && !inHeads
                && !Keywords.INFIX.contains(ahead.get(1).text());
    }

    /** Tells 'torque on rocker' from a shaft named on, and 'mass at (x, y)' from 'link at(A, B)'. */
    private boolean leadsToOperand(Lexeme preposition) {
        if (ahead.get(1).is("(")) {
            return preposition.text().equals("at") && !preposition.touches(ahead.get(1));
        }
        return ahead.startsOperand(1) && !(isPreposition(ahead.get(1)) && ahead.startsOperand(2));
    }

    private static boolean isPreposition(Lexeme word) {
        return word.role() == Role.ID
                && (word.text().equals("on") || word.text().equals("at"));
    }

    /** How many lexemes make a word such as modified-sine or 3-4-5. */
    private int hyphenated() {
        int length = 1;
        while (ahead.touching(length).is("-") && ahead.touching(length + 1).isWordPart()) {
            length += 2;
        }
        return length;
    }

    private Lexeme take(Role role, int length) {
        Lexeme first = ahead.get(0);
        int end = ahead.get(length - 1).end();
        ahead.advance(length);
        String spelling = text.substring(first.start(), end);
        return new Lexeme(role, spelling, first.start(), end, first.startsLine());
    }
}
