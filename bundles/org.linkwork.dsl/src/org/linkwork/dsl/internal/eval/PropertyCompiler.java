package org.linkwork.dsl.internal.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.ValueType;
import org.linkwork.dsl.internal.scope.DottedPath;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.internal.source.Problems;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.source.Spelling;
import org.linkwork.dsl.internal.value.Conversions;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.internal.value.Datum.Group;
import org.linkwork.dsl.internal.value.Datum.Listing;
import org.linkwork.dsl.internal.value.Datum.Word;
import org.linkwork.dsl.internal.value.Pointwise;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.ListLiteral;
import org.linkwork.dsl.mech.Tuple;

/** Compiles the value of a property. Its type says where a bare name is a word or an element, not a parameter. */
record PropertyCompiler(Scope scope, Resolver resolver, Problems warnings) {
    /** Gives the full name of the element that a written name stands for, or throws a {@link Fault}. */
    interface Resolver {
        String resolve(String written, Span span, List<String> kinds);
    }

    <T> Term<T> compile(Property<T> property, Expression written, Site element) {
        Site site = element.at(property.name());
        ValueType<T> type = property.type();
        Term<Datum> value = datum(written, type);
        if (value.isFixed() && !(type instanceof ValueType.Function)) {
            warnings.attempt(() -> scope.at(written, () -> Pointwise.changes(value.get())))
                    .filter(Boolean::booleanValue)
                    .ifPresent(changes -> warnings.add(startOnly(property, written)));
        }
        return value.map(datum -> scope.at(written, () -> type.convert(Conversions.toValue(datum, type, site), site)));
    }

    private Problem startOnly(Property<?> property, Expression written) {
        String message = "'" + property.name() + "' takes one value, so only the start of this series is used";
        return scope.problem(
                Span.of(written),
                LanguageCodes.START_ONLY,
                message,
                "add .mean, .max or .min, or .start if this is meant");
    }

    private Term<Datum> datum(Expression written, ValueType<?> type) {
        if (type instanceof ValueType.Reference reference) {
            return Term.of(List.of(), () -> new Word(element(written, reference)));
        }
        if (type instanceof ValueType.Choice<?> choice) {
            return word(written, choice.words());
        }
        if (written instanceof ListLiteral list && type instanceof ValueType.ListOf<?>) {
            return parts(written, list.getItems(), type, Listing::new);
        }
        if (written instanceof Tuple tuple && tuple.getItems().size() == 2 && type instanceof ValueType.PairOf<?, ?>) {
            return parts(written, tuple.getItems(), type, Group::new);
        }
        if (type instanceof ValueType.ListOf<?> list && namesElements(list.item())) {
            return Term.failed(scope.fault(
                    Span.of(written), Codes.WRONG_TYPE, "expected " + type.describe(), "write the names in [ ]"));
        }
        return new Written(written, scope).compile();
    }

    private static boolean namesElements(ValueType<?> type) {
        return type instanceof ValueType.Reference
                || type instanceof ValueType.PairOf<?, ?> pair
                        && (namesElements(pair.first()) || namesElements(pair.second()));
    }

    private Term<Datum> parts(
            Expression whole, List<Expression> parts, ValueType<?> type, Function<List<Datum>, Datum> form) {
        List<Term<Datum>> terms = IntStream.range(0, parts.size())
                .mapToObj(i -> datum(parts.get(i), Conversions.partType(type, i)))
                .toList();
        return Term.all(terms).map(values -> scope.at(whole, () -> form.apply(values)));
    }

    private String element(Expression written, ValueType.Reference type) {
        Span span = Span.of(written);
        DottedPath path = DottedPath.of(written)
                .orElseThrow(() -> scope.fault(span, Codes.WRONG_TYPE, "expected " + type.describe(), ""));
        return resolver.resolve(path.text(), span, type.kinds());
    }

    private Term<Datum> word(Expression written, List<String> words) {
        Optional<String> word = DottedPath.word(written);
        if (word.filter(words::contains).isPresent()) {
            return Term.fixed(new Word(word.get()));
        }
        if (word.isPresent() && !scope.has(word.get())) {
            String message = "expected " + Phrases.any(words) + ", found '" + word.get() + "'";
            return Term.failed(scope.fault(
                    Span.of(written), LanguageCodes.UNKNOWN_NAME, message, Spelling.hint(word.get(), words)));
        }
        return new Written(written, scope).compile();
    }
}
