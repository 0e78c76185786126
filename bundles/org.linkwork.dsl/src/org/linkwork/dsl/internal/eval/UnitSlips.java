package org.linkwork.dsl.internal.eval;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.linkwork.core.quantity.Units;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.mech.Binary;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.Index;
import org.linkwork.dsl.mech.NumberLiteral;
import org.linkwork.dsl.mech.Operator;
import org.linkwork.dsl.mech.Raised;
import org.linkwork.dsl.mech.Selection;

/** Hints for quantities that are written as in a book, and so are read as some other formula. */
final class UnitSlips {
    private static final Pattern LOST_POWER = Pattern.compile("(\\p{L}+)([234])");

    private UnitSlips() {}

    /** For an unknown name that was meant as a unit: "5 kg-m^2", "9.81 m/s2", "40 [mm]". */
    static Optional<String> ofName(String name, Expression use) {
        boolean isUnit = Units.named(name).isPresent();
        if (isUnit && use.eContainer() instanceof Index index && index.getTarget() instanceof NumberLiteral number) {
            return Optional.of("a unit takes no brackets: write " + number.getDigits() + " " + name);
        }
        EObject holder = use.eContainer();
        boolean raised = holder instanceof Raised || is(holder, Operator.POWER);
        if (!((raised ? holder.eContainer() : holder) instanceof Binary binary && hasUnit(binary.getLeft()))) {
            return Optional.empty();
        }
        Matcher power = LOST_POWER.matcher(name);
        if (power.matches() && Units.named(power.group(1)).isPresent()) {
            return Optional.of("for a power of the unit, write " + power.group(1) + "^" + power.group(2));
        }
        return isUnit ? Optional.of(joining(name)) : Optional.empty();
    }

    /** For a value of the wrong dimension or with an unknown part: "1/2 in", "4*10^-2 m", "5 N.m". */
    static Optional<String> ofFormula(EObject place) {
        if (place instanceof Selection selection && hasUnit(selection.getTarget())) {
            return Units.named(selection.getName()).map(unit -> joining(unit.symbol()));
        }
        return EcoreUtil2.eAllOfType(place, Binary.class).stream()
                .filter(binary -> binary.getLeft() instanceof NumberLiteral && !hasUnit(binary.getLeft()))
                .flatMap(binary -> Blame.literal(binary.getRight())
                        .filter(UnitSlips::hasUnit)
                        .flatMap(right -> ofBareLeft(binary, right))
                        .stream())
                .findFirst();
    }

    private static Optional<String> ofBareLeft(Binary binary, NumberLiteral right) {
        String left = Span.of(binary.getLeft()).text();
        if (is(binary, Operator.DIVIDE)) {
            return Optional.of("this divides by " + Span.of(right).text() + "; for a fraction, write " + left + " "
                    + right.getUnit() + " / " + right.getDigits());
        }
        return is(binary, Operator.POWER) && left.equals("10")
                ? Optional.of("write a power of ten with e, as in 4e"
                        + Span.of(binary.getRight()).text())
                : Optional.empty();
    }

    private static String joining(String unit) {
        return "for the unit " + unit + ", join it to the one before with * or / and no spaces";
    }

    private static boolean is(EObject part, Operator operator) {
        return part instanceof Binary binary && binary.getOperator() == operator;
    }

    private static boolean hasUnit(Expression expression) {
        return expression instanceof NumberLiteral literal && literal.getUnit() != null;
    }
}
