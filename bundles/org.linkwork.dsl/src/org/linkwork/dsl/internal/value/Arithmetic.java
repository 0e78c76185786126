package org.linkwork.dsl.internal.value;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.quantity.Dimension;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.value.Datum.Amount;
import org.linkwork.dsl.internal.value.Datum.Group;
import org.linkwork.dsl.internal.value.Datum.Listing;
import org.linkwork.dsl.mech.Operator;

/** The operators on numbers. Pairs add and scale part by part, and a list of numbers scales item by item. */
public final class Arithmetic {
    private Arithmetic() {}

    public static Datum negate(Datum operand) {
        return apply(Operator.TIMES, operand, Amount.number(-1));
    }

    /** One of {@code + - * / ^}. */
    public static Datum apply(Operator operator, Datum left, Datum right) {
        boolean sum = operator == Operator.PLUS || operator == Operator.MINUS;
        if (sum
                && left instanceof Group a
                && right instanceof Group b
                && a.parts().size() == b.parts().size()) {
            return new Group(IntStream.range(0, a.parts().size())
                    .mapToObj(i -> apply(operator, a.parts().get(i), b.parts().get(i)))
                    .toList());
        }
        if ((operator == Operator.TIMES || operator == Operator.DIVIDE) && isCompound(left) && !isCompound(right)) {
            return scale(left, part -> apply(operator, part, right));
        }
        if (operator == Operator.TIMES && isCompound(right) && !isCompound(left)) {
            return apply(operator, right, left);
        }
        if (isCompound(left) || isCompound(right)) {
            String message =
                    "'" + operator.getLiteral() + "' cannot join " + left.describe() + " and " + right.describe();
            throw Misfits.of(Codes.WRONG_TYPE, message, "");
        }
        return Pointwise.apply(left, right, (a, b) -> numbers(operator, Misfits.amount(a), Misfits.amount(b)));
    }

    /** A plain result that is not finite though its operands are is a fault; in a series it only marks a gap. */
    public static Datum defined(Datum result, List<Datum> operands, String cause) {
        if (result instanceof Amount amount
                && !Double.isFinite(amount.si())
                && operands.stream()
                        .allMatch(operand -> operand instanceof Amount given && Double.isFinite(given.si()))) {
            throw Misfits.of(LanguageCodes.UNDEFINED_VALUE, cause, "");
        }
        return result;
    }

    private static boolean isCompound(Datum datum) {
        return datum instanceof Group || datum instanceof Listing;
    }

    private static Datum scale(Datum compound, UnaryOperator<Datum> scaling) {
        if (compound instanceof Group group) {
            return new Group(group.parts().stream().map(scaling).toList());
        }
        List<Datum> items = ((Listing) compound).items();
        if (items.stream().anyMatch(Arithmetic::isCompound)) {
            throw Misfits.of(
                    Codes.WRONG_TYPE, "a list of pairs cannot be scaled", "it is not clear which column is meant");
        }
        return new Listing(items.stream().map(scaling).toList());
    }

    private static Amount numbers(Operator operator, Amount a, Amount b) {
        return switch (operator) {
            case PLUS -> Misfits.common(a, b, "add").with(a.si() + b.si());
            case MINUS -> Misfits.common(a, b, "subtract").with(a.si() - b.si());
            case TIMES -> product(a.si() * b.si(), a.dimension().times(b.dimension()), a, b);
            case DIVIDE -> product(a.si() / b.si(), a.dimension().over(b.dimension()), a, b);
            default -> power(a, Misfits.plain(b));
        };
    }

    /** Scaling by a plain number keeps the measure. */
    private static Amount product(double si, Dimension dimension, Amount a, Amount b) {
        if (dimension.equals(Dimension.NONE)) {
            return Amount.number(si);
        }
        Amount like = dimension.equals(a.dimension()) ? a : b;
        return dimension.equals(like.dimension()) ? like.with(si) : Amount.of(si, dimension);
    }

    /** Radians drop out where they would be left with a fractional power, as in sqrt(stiffness / inertia). */
    static Amount power(Amount base, double exponent) {
        Dimension written = base.dimension();
        Dimension withoutAngle = new Dimension(written.length(), written.mass(), written.time(), 0);
        Dimension raised = written.equals(Dimension.NONE)
                ? written
                : written.raised(exponent)
                        .or(() ->
                                withoutAngle.equals(Dimension.NONE) ? Optional.empty() : withoutAngle.raised(exponent))
                        .orElseThrow(() -> Misfits.of(
                                Codes.WRONG_DIMENSION,
                                base.describe() + " to the power " + Numbers.format(exponent) + " has no unit",
                                ""));
        return Amount.of(Math.pow(base.si(), exponent), raised);
    }
}
