package org.linkwork.dsl.ide.internal.diagram;

import java.util.List;
import java.util.Optional;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.internal.syntax.Scanner;

/**
 * A single number that was typed or pasted into a field, read as the language reads it.
 *
 * @param unit empty when none was typed
 */
record TypedNumber(boolean isNegative, String digits, String unit) {
    /** Empty for any other text, such as a formula. */
    static Optional<TypedNumber> of(String typed) {
        List<Lexeme> tokens = Scanner.scan("=" + typed).stream()
                .skip(1)
                .filter(token -> token.role() != Role.WS)
                .toList();
        boolean isNegative = !tokens.isEmpty() && tokens.get(0).is("-");
        boolean isSigned = isNegative || !tokens.isEmpty() && tokens.get(0).is("+");
        List<Lexeme> rest = tokens.subList(isSigned ? 1 : 0, tokens.size());
        List<Role> roles = rest.stream().map(Lexeme::role).toList();
        boolean hasUnit = roles.equals(List.of(Role.NUMBER, Role.UNIT));
        return hasUnit || roles.equals(List.of(Role.NUMBER))
                ? Optional.of(new TypedNumber(
                        isNegative, rest.get(0).text(), hasUnit ? rest.get(1).text() : ""))
                : Optional.empty();
    }

    /** Its sign and digits, times 1 or -1. */
    String signed(int factor) {
        return (isNegative == factor > 0 ? "-" : "") + digits;
    }
}
