package org.linkwork.dsl.internal.scope;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.syntax.Characters;
import org.linkwork.dsl.internal.syntax.MechValueConverters;
import org.linkwork.dsl.mech.Binary;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.NameRef;
import org.linkwork.dsl.mech.Operator;
import org.linkwork.dsl.mech.Selection;

/**
 * An expression that is only names and dots, such as {@code rocker.angle.max}.
 *
 * @param nodes for each name, the expression that ends with it
 */
public record DottedPath(List<String> names, List<Expression> nodes) {
    private static final Pattern WORD =
            Pattern.compile("[\\p{L}\\p{N}_]+(?:" + Characters.HYPHEN + "[\\p{L}\\p{N}_]+)*+");

    public static Optional<DottedPath> of(Expression expression) {
        Deque<String> names = new ArrayDeque<>();
        Deque<Expression> nodes = new ArrayDeque<>();
        Expression next = expression;
        while (next instanceof Selection selection) {
            names.push(Objects.requireNonNullElse(selection.getName(), ""));
            nodes.push(selection);
            next = selection.getTarget();
        }
        if (!(next instanceof NameRef first) || first.getName() == null) {
            return Optional.empty();
        }
        names.push(first.getName());
        nodes.push(first);
        return Optional.of(new DottedPath(List.copyOf(names), List.copyOf(nodes)));
    }

    /** The word an expression spells if it can be read as one: {@code grashof}, {@code crank-rocker}. */
    public static Optional<String> word(Expression expression) {
        if (expression instanceof NameRef name) {
            return Optional.of(name.getName());
        }
        boolean hyphen = expression instanceof Binary binary && binary.getOperator() == Operator.MINUS;
        String text = hyphen ? Span.of(expression).text() : "";
        return WORD.matcher(text).matches()
                ? Optional.of(MechValueConverters.name(text).replaceAll(Characters.HYPHEN, "-"))
                : Optional.empty();
    }

    public int size() {
        return names.size();
    }

    public String first() {
        return names.get(0);
    }

    /** The first {@code count} names, with their dots. */
    public String prefix(int count) {
        return String.join(".", names.subList(0, count));
    }

    public String text() {
        return prefix(size());
    }

    public DottedPath withoutFirst() {
        return new DottedPath(names.subList(1, size()), nodes.subList(1, size()));
    }

    /** Where the first {@code count} names are written. */
    public Span span(int count) {
        return Span.name(nodes.get(0)).to(Span.name(nodes.get(count - 1)));
    }
}
