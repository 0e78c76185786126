package org.linkwork.dsl.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.linkwork.core.report.Report;
import org.linkwork.dsl.internal.scope.DottedPath;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.value.Builtins;
import org.linkwork.dsl.internal.value.Conversions;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.internal.value.Datum.Amount;
import org.linkwork.dsl.internal.value.Datum.Varying;
import org.linkwork.dsl.internal.value.Selectors;
import org.linkwork.dsl.mech.Expression;

/**
 * Names that may be results of a model. The longest run of names that is a result wins, so a link called
 * {@code input} has its {@code input.angle} beside the series {@code input}.
 */
final class ResultNames implements Names {
    private final ModelRun run;
    private final Scope scope;

    /** The model's name when it is used from outside, as in {@code Hoist.arm.speed}; otherwise empty. */
    private final String qualifier;

    ResultNames(ModelRun run, Scope scope, String qualifier) {
        this.run = run;
        this.scope = scope;
        this.qualifier = qualifier;
    }

    @Override
    public boolean declares(String name, EObject use) {
        return run.output(name, use).isPresent() || scope.has(name);
    }

    @Override
    public Term<Datum> value(DottedPath path, boolean indexed) {
        Expression use = path.nodes().get(0);
        if (qualifier.isEmpty() && path.size() > 1 && run.isNamed(path.first(), use) && !run.hasElement(path.first())) {
            return new ResultNames(run, scope, path.first()).value(path.withoutFirst(), indexed);
        }
        Optional<Term<Datum>> output =
                run.output(path.first(), use).map(found -> imported(found.term(scope, use), use));
        Optional<Term<Datum>> param = qualifier.isEmpty()
                ? scope.find(path.first(), use)
                : run.param(path.first()).map(found -> imported(found.term(scope, use), use));
        if (path.size() == 1 && output.isEmpty() && !run.mayHaveResult(path.first())) {
            Optional<Term<Datum>> plain = param.or(() -> constant(path.first()));
            if (plain.isPresent()) {
                return plain.get();
            }
        }
        Optional<Term<Datum>> otherModel = qualifier.isEmpty() && !run.isNamed(path.first(), use)
                ? new ValueNames(scope).ofModel(path)
                : Optional.empty();
        Term<Report> report = imported(run.soundReport(scope, use), use);
        Lookup lookup = new Lookup(path, indexed, output, param, otherModel.or(() -> givenProperty(path)));
        List<Term<?>> inputs = new ArrayList<>(List.of(report));
        Stream.of(output, param, lookup.fallback).forEach(term -> term.ifPresent(inputs::add));
        return Term.of(inputs, () -> lookup.in(report.get()));
    }

    private Optional<Term<Datum>> constant(String name) {
        return Optional.ofNullable(qualifier.isEmpty() ? Builtins.CONSTANTS.get(name) : null)
                .map(Term::fixed);
    }

    private <T> Term<T> imported(Term<T> term, Expression use) {
        return Models.file(use) == Models.file(run.declaration()) || qualifier.isEmpty()
                ? term
                : scope.usedAt(use, qualifier, term);
    }

    /** A property as it was given, such as {@code crank.length}. */
    private Optional<Term<Datum>> givenProperty(DottedPath path) {
        for (int count = path.size(); count > 0; count--) {
            int used = count;
            Optional<Written> given = run.given(path.prefix(count));
            if (given.isPresent()) {
                return Optional.of(given.get().compile().map(value -> ValueNames.select(value, path, used, scope)));
            }
        }
        return Optional.empty();
    }

    /** One path, ready to be looked up in each variant's report. */
    private final class Lookup {
        private final DottedPath path;
        private final boolean wantsSeries;
        private final Optional<Term<Datum>> output;
        private final Optional<Term<Datum>> param;
        private final Optional<Term<Datum>> fallback;
        private final List<String> prefixes;

        Lookup(
                DottedPath path,
                boolean indexed,
                Optional<Term<Datum>> output,
                Optional<Term<Datum>> param,
                Optional<Term<Datum>> fallback) {
            this.path = path;
            this.wantsSeries = indexed || path.size() > 1 || !qualifier.isEmpty();
            this.output = output;
            this.param = param;
            this.fallback = fallback;
            this.prefixes = IntStream.rangeClosed(1, path.size())
                    .mapToObj(count -> run.afterJoins(path.prefix(count)))
                    .toList();
        }

        Datum in(Report report) {
            for (int count = path.size(); count > 1; count--) {
                Optional<Datum> result = result(report, count);
                if (result.isPresent()) {
                    return ValueNames.select(result.get(), path, count, scope);
                }
            }
            Optional<Datum> first = firstName(report);
            boolean selects = path.size() == 1
                    || first.filter(value -> Selectors.has(value, path.names().get(1)))
                            .isPresent();
            if (first.isPresent() && selects) {
                return ValueNames.select(first.get(), path, 1, scope);
            }
            if (fallback.isPresent()) {
                return fallback.get().get();
            }
            if (first.isPresent() && !run.hasElement(path.first())) {
                return ValueNames.select(first.get(), path, 1, scope);
            }
            throw new UnknownResult(run, scope, qualifier).fault(path, report);
        }

        private Optional<Datum> result(Report report, int count) {
            return scope.at(path.nodes().get(count - 1), () -> report.find(prefixes.get(count - 1)))
                    .map(Conversions::of);
        }

        /** A parameter may share its name with a series, or with a plain result or output of the same value. */
        private Optional<Datum> firstName(Report report) {
            Optional<Datum> computed = output.map(Term::get).or(() -> result(report, 1));
            if (param.isEmpty() || computed.isEmpty()) {
                return computed.or(() -> param.map(Term::get));
            }
            Datum given = param.get().get();
            if (computed.get() instanceof Varying) {
                return wantsSeries ? computed : Optional.of(given);
            }
            if (qualifier.isEmpty() && !alike(given, computed.get())) {
                String name = path.first();
                throw scope.fault(
                        path.span(1),
                        LanguageCodes.AMBIGUOUS_NAME,
                        "'" + name + "' is both a parameter and a result, and the two differ",
                        "write " + run.declaration().getName() + "." + name
                                + " for the result, or rename the parameter");
            }
            return computed;
        }

        private boolean alike(Datum a, Datum b) {
            return a instanceof Amount x && b instanceof Amount y
                    ? x.quantity().fits(y.dimension()) && Math.abs(x.si() - y.si()) <= 1e-9 * Math.abs(x.si())
                    : a.equals(b);
        }
    }
}
