package org.linkwork.dsl.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.mech.Call;
import org.linkwork.dsl.mech.MechFile;
import org.linkwork.dsl.mech.ModelDecl;

/** The values of all files and models under one set of overrides. For one thread. */
final class Evaluation {
    private final Map<Slot, Term<Datum>> overrides;
    private final Map<MechFile, Scope> files = new HashMap<>();
    private final Map<ModelDecl, ModelRun> runs = new HashMap<>();
    private final Map<Call, Term<Datum>> tables = new HashMap<>();
    private final List<Definition<?>> open = new ArrayList<>();
    private long variant;
    private boolean structureVaries;

    Evaluation(Map<Slot, Term<Datum>> overrides) {
        this.overrides = overrides;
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

    /** The tables read so far, so that each copy of a placed model does not read its own. */
    Map<Call, Term<Datum>> tables() {
        return tables;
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
