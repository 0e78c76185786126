package org.linkwork.dsl.internal.syntax;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/** Works out what the writer left out or misplaced where the parser stopped. */
final class StopExplainer {
    private static final int LONGEST_QUOTE = 40;
    private static final Map<String, String> FORMS = Map.of(
            "import", "import \"parts/four-bar.mech\"",
            "param", "param r = 40 mm, or with a range: param r = 40 mm from 30 mm to 45 mm",
            "place", "place leg = Leg(r = 15 mm) for i from 1 to 4 { ... }",
            "join", "join A = B",
            "output", "output swing = rocker.angle.range",
            "require", "require C.y.max <= 80 mm",
            "expect", "expect C.x = 133.9 mm within 0.1 mm");

    private final Stop stop;
    private final Lexeme found;
    private final Lexeme last;

    StopExplainer(Stop stop) {
        this.stop = stop;
        this.found = stop.found();
        this.last = stop.back(1);
    }

    Explanation explain() {
        return new Habits(stop).explain().orElseGet(this::explainSlip);
    }

    private Explanation explainSlip() {
        if (found.role() == Role.INVALID || found.role() == Role.EXCESS) {
            return StrayText.explain(found);
        }
        return misspeltNumber()
                .or(this::misspeltRange)
                .or(this::misplacedUnit)
                .or(this::unclosed)
                .or(this::unfinished)
                .or(this::misplacedMember)
                .or(this::missingSeparator)
                .orElseGet(this::unexpected);
    }

    private Optional<Explanation> misspeltNumber() {
        if (found.role() != Role.NUMBER) {
            return Optional.empty();
        }
        if (last.is(",") && stop.back(2).role() == Role.NUMBER && last.touches(found)) {
            return Optional.of(Explanation.decimalComma(stop.back(2), found));
        }
        return last.role() == Role.NUMBER && !found.startsLine()
                ? at(
                        found,
                        "two numbers stand side by side",
                        "write a number without spaces, or put a comma between two")
                : Optional.empty();
    }

    private Optional<Explanation> misspeltRange() {
        boolean range = found.text().equals("in")
                && stop.member().is("param")
                && stop.next().role() == Role.NUMBER;
        if (range || last.text().equals("in") && stop.member().is("param") && found.role() == Role.NUMBER) {
            return at(range ? found : last, "a range is not written with 'in'", "write: from 30 mm to 45 mm");
        }
        return Optional.empty();
    }

    private Optional<Explanation> misplacedUnit() {
        boolean unit = found.role() == Role.UNIT || found.role() == Role.ID && Literals.isUnit(found.text());
        if (!unit
                || !last.endsOperand()
                || stop.next().is("=")
                || stop.member().role() == Role.KIND && !stop.memberHas("at")) {
            return Optional.empty();
        }
        if (last.role() == Role.UNIT) {
            String power = stop.next().role() == Role.SUPERSCRIPT ? stop.next().text() : "";
            return Literals.isUnit(last.text().split("[*/^]")[0])
                    ? at(found, "a unit holds no spaces", "write " + last.text() + "*" + found.text() + power)
                    : at(last, quoted(last) + " is neither a part of the number nor a unit", "");
        }
        return at(found, "a unit can only follow a number on its line", "multiply by it: * 1 " + found.text());
    }

    private Optional<Explanation> unclosed() {
        boolean closes = stop.isAtBoundary() || found.is("{") || found.is(")") || found.is("]");
        if (last.is(".") && closes && stop.endsInUnit()) {
            return at(last, "a unit is written without full stops", "");
        }
        if (stop.awaitsMore() && (closes || found.is(","))) {
            return at(last, awaited() + " is missing after " + quoted(last), form());
        }
        Optional<Lexeme> bracket = stop.openBracket();
        if (closes && bracket.isPresent() && !found.is(bracket.get().is("(") ? ")" : "]")) {
            String closer = bracket.get().is("(") ? "')'" : "']'";
            return at(
                    bracket.get(),
                    "this " + quoted(bracket.get()) + " is never closed",
                    "add " + closer + " after " + quoted(last));
        }
        return Optional.empty();
    }

    private Optional<Explanation> unfinished() {
        boolean declares = stop.member().is("param")
                || stop.member().is("output")
                || stop.member().is("place");
        if (declares && stop.back(2) == stop.member()) {
            return at(last, "'=' and a value are missing after " + quoted(last), form());
        }
        if (stop.isAtBoundary() && stop.memberHas("from") && !stop.memberHas("to")) {
            return at(last, "'to' and the end of the range are missing after " + quoted(last), form());
        }
        return Optional.empty();
    }

    private String awaited() {
        if (last.is("import")) {
            return "a path in double quotes";
        }
        boolean named =
                Stream.of("param", "output", "place", "join", "on", "for", ".").anyMatch(last::is);
        boolean inHeader = stop.member().role() == Role.KIND && !stop.memberHas("at") && !stop.memberHas("=");
        return named || inHeader ? "a name" : "a value";
    }

    private Optional<Explanation> misplacedMember() {
        boolean inModelHeader = stop.member().role() == Role.KIND && !stop.isInBraces() && !stop.memberHas("=");
        if (inModelHeader && last.role() == Role.KIND) {
            return at(
                    last,
                    "a model needs a kind and a name, but " + quoted(last) + " stands alone",
                    "write it as: mechanism Name { ... }");
        }
        if (inModelHeader) {
            String hint = "a model is written: mechanism Name { ... }, with its elements inside the braces";
            return at(last, "'{' is missing after " + quoted(last), hint);
        }
        if (found == Lookahead.END) {
            return stop.openBrace()
                    .flatMap(brace -> at(brace, "this '{' is never closed", "add '}' where its contents end"));
        }
        if (found.is("import")) {
            return at(found, "an import cannot stand inside a model", "move it to the top of the file");
        }
        if (found.is("}") && !stop.isInBraces()) {
            return at(found, "this '}' closes nothing", "remove it, or add the '{' that is missing above");
        }
        if (found.startsMember() && !stop.isInBraces()) {
            String hint =
                    found.role() == Role.PROPERTY ? "to name a value, write: param " + found.text() + " = ..." : "";
            return at(found, quoted(found) + " belongs inside a model's braces", hint);
        }
        return Optional.empty();
    }

    private Optional<Explanation> missingSeparator() {
        boolean value = found.role() == Role.NUMBER || found.role() == Role.STRING;
        if (last.role() == Role.KIND && (value || found.is("-"))) {
            return at(
                    last, "'=' is missing after " + quoted(last), "a property is written: " + last.text() + " = value");
        }
        if (!last.endsOperand() || !value && found.role() != Role.ID) {
            return Optional.empty();
        }
        if (stop.openBracket().isPresent()) {
            return at(found, "a comma or an operator is missing before " + quoted(found), "");
        }
        if (stop.member().role() == Role.KIND && stop.next().is("=")) {
            return at(found, "'{' is missing before " + quoted(found), "an element's properties go in braces");
        }
        return stop.next().is("=")
                ? at(found, "a comma or a line break is missing before " + quoted(found), "")
                : Optional.empty();
    }

    private Explanation unexpected() {
        if (found == Lookahead.END) {
            return Explanation.at(last, "the text ends too early, after " + quoted(last), form());
        }
        String message =
                quoted(found) + (last == Lookahead.END ? " cannot start a file" : " cannot follow " + quoted(last));
        return Explanation.at(found, message, form());
    }

    private String form() {
        boolean known = stop.member().role() == Role.KEYWORD
                && FORMS.containsKey(stop.member().text());
        return known ? "the form is: " + FORMS.get(stop.member().text()) : "";
    }

    private static Optional<Explanation> at(Lexeme lexeme, String message, String hint) {
        return Optional.of(Explanation.at(lexeme, message, hint));
    }

    private static String quoted(Lexeme lexeme) {
        String text = lexeme.text();
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
