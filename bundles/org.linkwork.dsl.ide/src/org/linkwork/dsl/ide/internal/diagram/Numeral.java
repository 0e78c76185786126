package org.linkwork.dsl.ide.internal.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.linkwork.core.quantity.Unit;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.symbol.Symbols;
import org.linkwork.dsl.internal.syntax.Literals;
import org.linkwork.dsl.mech.Argument;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.ListLiteral;
import org.linkwork.dsl.mech.NameRef;
import org.linkwork.dsl.mech.NumberLiteral;
import org.linkwork.dsl.mech.Operator;
import org.linkwork.dsl.mech.ParamDecl;
import org.linkwork.dsl.mech.Tuple;
import org.linkwork.dsl.mech.Unary;

/**
 * The plain number that a value comes from, directly or through parameters.
 *
 * @param written the number with its sign
 * @param sign -1 when the value is the opposite of the number
 * @param param the parameter that holds it
 * @param isInherited whether it is a base model's default, which an instance changes by an argument
 */
record Numeral(Expression written, NumberLiteral literal, int sign, Optional<ParamDecl> param, boolean isInherited) {
    /** Refuses a formula, and a number that is another model's. */
    static Numeral of(ModelText model, Expression value, String subject) throws Refusal {
        return find(model, value, Optional.empty(), subject, new HashSet<>());
    }

    /** The parameter's value in this model. */
    static Numeral of(ModelText model, ParamDecl param) throws Refusal {
        return find(model, valueOf(model, param), Optional.of(param), param.getName(), new HashSet<>());
    }

    static Optional<NumberLiteral> literal(Expression value) {
        Expression bare =
                value instanceof Unary signed && signed.getOperator() != Operator.NOT ? signed.getOperand() : value;
        return bare instanceof NumberLiteral number ? Optional.of(number) : Optional.empty();
    }

    /** The parts of a pair or list, which a parameter may hold. */
    static List<Expression> parts(ModelText model, Expression value, String subject) throws Refusal {
        Optional<ParamDecl> param = named(value);
        Expression held = param.isPresent() ? valueOf(model, param.get()) : value;
        if (held instanceof Tuple tuple && tuple.getItems().size() > 1) {
            return tuple.getItems();
        }
        if (held instanceof ListLiteral list) {
            return list.getItems();
        }
        throw formula(held, param, subject);
    }

    static Optional<ParamDecl> named(Expression value) {
        return value instanceof NameRef
                ? Symbols.at(Models.file(value), Span.of(value).offset())
                        .map(use -> use.symbol().declaration())
                        .filter(ParamDecl.class::isInstance)
                        .map(ParamDecl.class::cast)
                : Optional.empty();
    }

    /** What an instance passes for a parameter, or else its default. */
    static Expression valueOf(ModelText model, ParamDecl param) throws Refusal {
        return Models.chain(model.declaration()).stream()
                .flatMap(layer -> Stream.ofNullable(layer.getUse()))
                .flatMap(use -> use.getArguments().stream())
                .filter(argument -> argument.getParam() == param)
                .map(Argument::getValue)
                .findFirst()
                .orElse(param.getValue());
    }

    /** Empty for a bare number. */
    Optional<Unit> unit() {
        return Optional.ofNullable(literal.getUnit()).map(symbol -> Literals.unit(literal));
    }

    private static Numeral find(
            ModelText model, Expression value, Optional<ParamDecl> holder, String subject, Set<ParamDecl> seen)
            throws Refusal {
        Optional<NumberLiteral> literal = literal(value);
        if (literal.isPresent()) {
            boolean isInherited = !model.owns(value)
                    && holder.flatMap(Models::around)
                            .filter(Models.chain(model.declaration())::contains)
                            .isPresent();
            return new Numeral(isInherited ? value : model.own(value, subject), literal.get(), 1, holder, isInherited);
        }
        if (value instanceof Unary negative
                && negative.getOperator() == Operator.MINUS
                && negative.getOperand() instanceof NameRef) {
            Numeral inner = find(model, negative.getOperand(), holder, subject, seen);
            return new Numeral(inner.written, inner.literal, -inner.sign, inner.param, inner.isInherited);
        }
        Optional<ParamDecl> param = named(value).filter(seen::add);
        if (param.isEmpty()) {
            throw formula(value, holder, subject);
        }
        return find(model, valueOf(model, param.get()), param, subject, seen);
    }

    private static Refusal formula(Expression value, Optional<ParamDecl> holder, String subject) {
        String formula = holder.map(param -> param.getName() + " = ").orElse("")
                + Span.of(value).text().replaceAll("\\s+", " ");
        return new Refusal("Not changed: " + subject + " is given by the formula " + formula
                + ". Change the formula or its parameters.");
    }
}
