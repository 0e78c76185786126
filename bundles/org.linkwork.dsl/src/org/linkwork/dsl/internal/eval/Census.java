package org.linkwork.dsl.internal.eval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.dsl.internal.Limits;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.internal.source.Problems;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.mech.MechFile;
import org.linkwork.dsl.mech.ModelDecl;

/** Counts what a file's models hold together, before any is solved: a few lines can repeat a large model many times. */
final class Census {
    static final String TOO_MANY_STATEMENTS = "the file has more than " + Limits.FILE_STATEMENTS
            + " parameters, outputs and checks, counting those of each model and placed copy";

    private final MechFile file;
    private final Map<Slot, Datum> overrides;
    private int elements;
    private int statements;

    Census(MechFile file, Map<Slot, Datum> overrides) {
        this.file = file;
        this.overrides = overrides;
    }

    /** The error at the first model that takes the file past a limit. A lone model is held to limits of its own. */
    Optional<Problem> excess() {
        List<ModelDecl> models = file.getModels();
        if (models.size() > Limits.MODELS) {
            return refusal(models.get(Limits.MODELS), "the file has more than " + Limits.MODELS + " models");
        }
        if (models.size() == 1) {
            return Optional.empty();
        }
        Evaluation evaluation = Evaluation.of(overrides);
        for (ModelDecl model : models) {
            count(evaluation.run(model));
            if (statements > Limits.FILE_STATEMENTS) {
                return refusal(model, TOO_MANY_STATEMENTS);
            }
            if (elements > Limits.FILE_ELEMENTS) {
                return refusal(
                        model,
                        "the file's models have more than " + Limits.FILE_ELEMENTS
                                + " elements and placed copies in all");
            }
        }
        return Optional.empty();
    }

    /** A model's own faults are left to its analysis, which meets them again. */
    private void count(ModelRun run) {
        Problems ignored = new Problems();
        Expander expander = new Expander(run.scope().evaluation(), ignored);
        if (run.instance().isReadable()) {
            ignored.attempt(() -> run.guarded(() -> expander.expand(run.instance(), "")));
        }
        elements += expander.elementsAndCopies();
        statements += expander.statements() + file.getParams().size();
    }

    private static Optional<Problem> refusal(ModelDecl model, String message) {
        return Optional.of(Problem.at(Span.header(model), Codes.LIMIT_EXCEEDED, message)
                .withHint("move some models into another file, or use 'linkwork sweep' for the variants of one"));
    }
}
