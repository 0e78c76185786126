package org.linkwork.dsl.internal.eval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.study.ParametricModel;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.Fault;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.ModelDecl;

/** What a sweep varies and asks for, resolved against its file. It is shared by the sweep's threads. */
public final class SweepPlan {
    private final ModelDecl model;
    private final Map<Slot, Datum> overrides;
    private final List<Slot> slots;
    private final List<Parameter> parameters;
    private final List<String> texts;
    private final List<Expression> expressions;
    private final ResourceSet lock;

    /** A UsageException when a parameter or an expression does not suit the model. */
    public SweepPlan(ModelDecl model, Map<Slot, Datum> overrides, List<String> varied, List<String> results) {
        this.model = model;
        this.overrides = overrides;
        this.lock = model.eResource().getResourceSet();
        this.slots = varied.stream().map(this::slot).toList();
        if (Set.copyOf(slots).size() < slots.size()) {
            throw new UsageException("a parameter is varied twice");
        }
        Evaluation baseline = Evaluation.of(overrides);
        DisplayUnits units = StudyMaker.units(baseline.run(model));
        this.parameters = slots.stream()
                .map(slot -> describe(baseline.param(slot), units))
                .toList();
        this.texts = List.copyOf(results);
        this.expressions = results.stream()
                .map(text -> Snippets.within(Models.file(model), text))
                .toList();
    }

    /** The model, compiled for the calling thread. */
    public ParametricModel start() {
        ParametricModel compiled = new CompiledModel(this);
        compiled.vary(parameters.stream().mapToDouble(Parameter::value).toArray());
        return compiled;
    }

    List<Parameter> parameters() {
        return parameters;
    }

    List<String> texts() {
        return texts;
    }

    List<Expression> expressions() {
        return expressions;
    }

    /** Does work that reads the syntax trees, which fill some of their parts on first use. */
    <T> T reading(Supplier<T> work) {
        synchronized (lock) {
            return work.get();
        }
    }

    /** A run in which each varied parameter has the term that {@code value} gives for its index. */
    ModelRun run(IntFunction<Term<Datum>> value) {
        Map<Slot, Term<Datum>> terms = Evaluation.terms(overrides);
        IntStream.range(0, slots.size()).forEach(i -> terms.put(slots.get(i), value.apply(i)));
        return new Evaluation(terms).run(model);
    }

    List<Slot> slots() {
        return slots;
    }

    private Slot slot(String name) {
        String own = name.startsWith(model.getName() + ".")
                ? name.substring(model.getName().length() + 1)
                : name;
        List<Slot> near = Stream.concat(Slot.ofModel(model).stream(), Slot.ofFile(Models.file(model)).stream())
                .toList();
        return near.stream()
                .filter(slot -> slot.param().getName().equals(own))
                .findFirst()
                .or(() -> name.contains(".")
                        ? Slot.named(Models.file(model), name).stream().findFirst()
                        : Optional.empty())
                .orElseThrow(() -> Slot.unknown(name, near));
    }

    private static Parameter describe(ParamValue value, DisplayUnits units) {
        String name = value.declaration().getName();
        try {
            return value.describe(units)
                    .orElseThrow(() -> new UsageException("the parameter '" + name + "' is not a number"));
        } catch (Fault fault) {
            throw new UsageException("the parameter '" + name + "' has no value: " + fault.getMessage());
        }
    }
}
