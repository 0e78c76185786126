package org.linkwork.ui.results.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.analysis.design.Goal;
import org.linkwork.analysis.design.Optimizer;
import org.linkwork.analysis.design.Optimum;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.value.Range;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.ui.text.ModelSession;

/** A finished search, in words and as an edit of the text. */
record Optimised(Subject subject, Question question, Optimum optimum) {
    static Optimised run(Subject subject, Question question, Progress progress) {
        List<Range> bounds = question.spans().stream().map(Span::bounds).toList();
        Optimizer optimizer =
                new Optimizer(subject.compile(question.spans(), question.expression()), bounds, question.goal());
        int most = optimizer.usualEvaluations();
        Optimum optimum;
        try {
            optimum = optimizer.run(
                    question.seed(),
                    most,
                    (done, best) -> progress.report(done, most, "at most " + most + " evaluations"));
        } catch (IllegalArgumentException notANumber) {
            throw new UsageException(notANumber.getMessage());
        }
        if (Double.isNaN(optimum.best().objective())) {
            throw new UsageException("No values within the ranges give a result: "
                    + optimum.best().unmet().get(0));
        }
        return new Optimised(subject, question, optimum);
    }

    /** Name, before and after: of the objective, and then of each parameter. */
    List<List<String>> rows() {
        DisplayUnits units = subject.study().units();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                (question.goal() == Goal.MINIMIZE ? "least " : "greatest ") + question.expression(),
                units.format(optimum.start().objective(), optimum.measure()),
                units.format(optimum.best().objective(), optimum.measure())));
        for (Span span : question.spans()) {
            Parameter parameter = span.parameter();
            rows.add(List.of(
                    parameter.name(),
                    parameter.unit().format(parameter.value()),
                    optimum.texts().get(parameter.name())));
        }
        return rows;
    }

    String verdict() {
        String unsettled = optimum.isSettled() ? "" : " The search had not settled; run it again from these values.";
        if (!optimum.best().isFeasible()) {
            return "Even the nearest values fail: "
                    + String.join("; ", optimum.best().unmet());
        }
        return (optimum.isImprovement()
                        ? "Every require holds."
                        : "Nothing better than the text's own values was found.")
                + unsettled;
    }

    /** Changes the text as one step of undo, and says how that went. */
    String writeBack() {
        ModelSession session = subject.session();
        if (!session.document().get().equals(subject.document().text())) {
            return "The text has changed since the search began, so nothing was written. Run it again.";
        }
        try {
            List<ReplaceRegion> edits = subject
                    .document()
                    .assign(subject.study().name(), optimum.texts())
                    .stream()
                    .map(edit -> new ReplaceRegion(edit.offset(), edit.length(), edit.text()))
                    .toList();
            if (!session.apply(edits)) {
                return "The file is read-only, so nothing was written.";
            }
        } catch (UsageException refusal) {
            return "Nothing was written: " + refusal.getMessage();
        }
        session.setOverrides(Map.of());
        return "The values are in the text. Undo takes them back.";
    }
}
