package org.linkwork.ui.results.internal.design;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorPart;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.study.ParametricModel;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.ui.results.internal.Sessions;
import org.linkwork.ui.text.ModelSession;
import org.linkwork.ui.text.internal.files.WorkbenchProject;

/** The model that a sweep or a search varies, as its text stood when that began. The sliders play no part. */
record Subject(ModelSession session, MechDocument document, Study study, List<Parameter> parameters) {
    /** A model whose checks fail will do. Throws a UsageException that says why any other will not. */
    static Subject of(IEditorPart editor) {
        ModelSession session = Sessions.of(editor).orElseThrow(() -> new UsageException("Open a model first."));
        Study study = session.study()
                .filter(found -> !session.isStale())
                .orElseThrow(() -> new UsageException(
                        Sessions.obstacle(Optional.of(session)).orElse("")));
        Map<Path, String> unsaved = WorkbenchProject.withUnsaved().open();
        MechDocument document = Mech.standard()
                .withOpenTexts(path -> Optional.ofNullable(unsaved.get(path)))
                .parse(session.file(), session.document().get());
        List<Parameter> parameters = document.parameters(study.name());
        if (parameters.isEmpty()) {
            throw new UsageException(study.name() + " has no parameter to vary. Declare one, as in 'param r = 40 mm'.");
        }
        return new Subject(session, document, study, parameters);
    }

    /** Expressions to offer: the outputs, the extremes and range of each series, and then the plain numbers. */
    List<String> expressions() {
        Stream<Result> headlines = study.results().stream()
                .filter(result -> result.key().isHeadline())
                .sorted(Comparator.comparing(result -> !(result instanceof Series)));
        return Stream.concat(study.outputs().stream(), headlines)
                .flatMap(Subject::expressions)
                .distinct()
                .toList();
    }

    ParametricModel compile(List<Span> spans, String expression) {
        return document.parametric(
                study.name(),
                spans.stream().map(span -> span.parameter().name()).toList(),
                List.of(expression));
    }

    private static Stream<String> expressions(Result result) {
        if (result instanceof Series series
                && !series.name().equals(series.domain().name())) {
            return Stream.of(".max", ".min", ".range").map(result.name()::concat);
        }
        return result instanceof Result.Scalar ? Stream.of(result.name()) : Stream.empty();
    }
}
