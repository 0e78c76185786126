package org.linkwork.dsl.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.linkwork.dsl.internal.Limits;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.mech.Call;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.MechFile;
import org.linkwork.dsl.mech.ModelDecl;

/** The values of all files and models under one set of overrides. For one thread. */
final class Evaluation {
    private final Map<Slot, Term<Datum>> overrides;
    private final Map<MechFile, Scope> files = new HashMap<>();
    private final Map<ModelDecl, ModelRun> runs = new HashMap<>();
    private final Map<TableCall, Term<Datum>> tables = new HashMap<>();
    private final List<Definition<?>> open = new ArrayList<>();
    private final Map<Expression, String> hints = new HashMap<>();
    private long variant;
    private boolean structureVaries;

    private record TableCall(MechFile file, String text) {}

    Evaluation(Map<Slot, Term<Datum>> overrides) {
        this.overrides = overrides;
    }

    static Evaluation of(Map<Slot, Datum> overrides) {
        return new Evaluation(terms(overrides));
    }

    static Map<Slot, Term<Datum>> terms(Map<Slot, Datum> values) {
        Map<Slot, Term<Datum>> terms = new HashMap<>();
        values.forEach((slot, value) -> terms.put(slot, Term.fixed(value)));
        return terms;
    }

    /** The scope of a file's top-level parameters. */
    Scope scope(MechFile file) {
        return files.computeIfAbsent(file, key -> Scope.ofFile(this, file));
    }

    ModelRun run(ModelDecl model) {
        ModelRun run = runs.get(model);
        if (run == null) {
            run = new ModelRun(this, model);
            runs.put(model, run);
        }
        return run;
    }

    ParamValue param(Slot slot) {
        Scope scope = slot.model().map(model -> run(model).scope()).orElseGet(() -> scope(Models.file(slot.param())));
        return scope.declared().stream()
                .filter(value -> value.declaration() == slot.param())
                .findFirst()
                .orElseThrow();
    }

    Optional<Term<Datum>> override(Slot slot) {
        return Optional.ofNullable(overrides.get(slot));
    }

    /** The table of a call with only literals in it, read once for all the copies and calls that are spelt alike. */
    Term<Datum> table(Call call, Supplier<Term<Datum>> reading) {
        return tables.computeIfAbsent(
                new TableCall(Models.file(call), Span.of(call).text()), key -> reading.get());
    }

    /** The hint for an unknown name. A search compares all names, so none is made past the findings that are shown. */
    String hint(Expression use, Supplier<String> search) {
        return hints.size() > Limits.FINDINGS
                ? hints.getOrDefault(use, "")
                : hints.computeIfAbsent(use, key -> search.get());
    }

    List<Definition<?>> openDefinitions() {
        return open;
    }

    long variant() {
        return variant;
    }

    void nextVariant() {
        variant++;
    }

    /** A value that decides which elements there are. If it varies, each variant must be compiled afresh. */
    <T> T structural(Term<T> term) {
        structureVaries |= !term.isFixed();
        return term.get();
    }

    boolean structureVaries() {
        return structureVaries;
    }
}
