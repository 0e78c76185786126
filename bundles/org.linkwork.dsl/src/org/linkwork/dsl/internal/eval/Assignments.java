package org.linkwork.dsl.internal.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.study.Parameter;
import org.linkwork.dsl.api.Replacement;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.Problems;
import org.linkwork.dsl.internal.source.SourceFile;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.mech.Argument;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.ModelDecl;
import org.linkwork.dsl.mech.ParamDecl;

/** Lists a model's parameters, and finds the least edits of its file that give them other values. */
public final class Assignments {
    private final ModelDecl model;

    public Assignments(ModelDecl model) {
        this.model = model;
    }

    /** The numeric parameters of the model, then those of its file that they do not hide. */
    public List<Parameter> parameters(Map<Slot, Datum> overrides) {
        Evaluation evaluation = Evaluation.of(overrides);
        DisplayUnits units = StudyMaker.units(evaluation.run(model));
        Set<String> seen = new HashSet<>();
        return slots().stream()
                .filter(slot -> seen.add(slot.param().getName()))
                .flatMap(slot ->
                        new Problems().attempt(() -> evaluation.param(slot).describe(units)).stream())
                .flatMap(Optional::stream)
                .toList();
    }

    public List<Replacement> edits(Map<String, String> values) {
        List<Replacement> edits = new ArrayList<>();
        List<String> newArguments = new ArrayList<>();
        values.forEach((name, text) -> {
            Optional<Span> written = written(name).map(Span::of);
            if (written.isEmpty()) {
                newArguments.add(name + " = " + text);
            } else if (!written.get().text().replace(" ", "").equals(text.replace(" ", ""))) {
                boolean isTight = !written.get().text().contains(" ")
                        && written.get().text().matches("[-+.\\d]+\\D+");
                edits.add(new Replacement(
                        written.get().offset(), written.get().length(), isTight ? text.replace(" ", "") : text));
            }
        });
        if (!newArguments.isEmpty()) {
            edits.add(addArguments(String.join(", ", newArguments)));
        }
        return List.copyOf(edits);
    }

    /** Where the value is written; empty when an instance takes it from its base, which must stay as it is. */
    private Optional<Expression> written(String name) {
        Slot slot = slots().stream()
                .filter(each -> name.equals(each.param().getName()))
                .findFirst()
                .orElseThrow(() -> Slot.unknown(name, slots()));
        ParamDecl param = slot.param();
        if (slot.model().isEmpty() && Models.file(param) != Models.file(model)) {
            throw new UsageException("'" + name + "' is declared in the imported file "
                    + SourceFile.of(param).path() + ", so its value must be written there");
        }
        if (Models.around(param).equals(slot.model())) {
            return Optional.of(param.getValue());
        }
        return model.getUse().getArguments().stream()
                .filter(argument -> argument.getParam() == param)
                .map(Argument::getValue)
                .findFirst();
    }

    private Replacement addArguments(String text) {
        List<Argument> given = model.getUse().getArguments();
        if (!given.isEmpty()) {
            return new Replacement(Span.of(given.get(given.size() - 1)).end(), 0, ", " + text);
        }
        Span use = Span.of(model.getUse());
        return use.text().endsWith(")")
                ? new Replacement(use.end() - 1, 0, text)
                : new Replacement(use.end(), 0, "(" + text + ")");
    }

    private List<Slot> slots() {
        return Stream.concat(Slot.ofModel(model).stream(), Slot.ofFile(Models.file(model)).stream())
                .toList();
    }
}
