package org.linkwork.ui.results.internal.design;

import java.util.List;
import org.linkwork.analysis.design.Goal;
import org.linkwork.core.study.Parameter;

/** What to vary, and the expression to watch. Only a search heeds {@code goal} and {@code seed}. */
record Question(List<Span> spans, String expression, Goal goal, int seed) {
    /** A search starts from every ranged parameter; a sweep, and a model with none, from one parameter. */
    static Question usual(Subject subject, boolean isSweep) {
        List<Parameter> ranged = subject.parameters().stream()
                .filter(each -> each.range().isPresent())
                .toList();
        List<Parameter> varied = ranged.isEmpty() ? subject.parameters().subList(0, 1) : ranged;
        return new Question(
                varied.stream()
                        .limit(isSweep ? 1 : varied.size())
                        .map(parameter -> Span.usual(parameter, isSweep))
                        .toList(),
                subject.expressions().stream().findFirst().orElse(""),
                Goal.MINIMIZE,
                1);
    }
}
