package org.linkwork.dsl.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ResultKey;
import org.linkwork.dsl.internal.scope.DottedPath;
import org.linkwork.dsl.internal.scope.Imports;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.Fault;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.source.Spelling;
import org.linkwork.dsl.internal.value.Selectors;

/** Words the fault of naming a result that a model does not have. */
record UnknownResult(ModelRun run, Scope scope, String qualifier) {
    private static final Pattern OPEN_PART = Pattern.compile("<[^>]*>");

    Fault fault(DottedPath path, Report report) {
        Imports imports = Imports.of(path.nodes().get(0));
        if (!imports.isComplete()) {
            return Fault.REPORTED;
        }
        List<String> known = new ArrayList<>(run.outputNames());
        report.results().forEach(result -> known.add(result.name()));
        List<String> results = List.copyOf(known);
        if (qualifier.isEmpty()) {
            scope.names().forEach(known::add);
            known.addAll(imports.models().keySet());
        }
        int named =
                path.size() > 1 && Selectors.OF_SERIES.containsKey(path.names().get(path.size() - 1))
                        ? path.size() - 1
                        : path.size();
        String name = path.prefix(named);
        String message =
                (qualifier.isEmpty() ? run.declaration().getName() : qualifier) + " has no result '" + name + "'";
        Optional<ResultKey> declared = declaredResult(name);
        if (declared.isPresent()) {
            String hint =
                    "it is not worked out for this model, which may lack a drive or a property it needs; it would be: "
                            + declared.get().meaning();
            return scope.fault(path.span(named), LanguageCodes.UNKNOWN_NAME, message, hint);
        }
        for (int count = named; count > 0; count--) {
            Optional<String> meant = Spelling.nearest(path.prefix(count), known);
            if (meant.isPresent() && (count == named || !run.hasElement(path.first()))) {
                return scope.fault(
                        path.span(count), LanguageCodes.UNKNOWN_NAME, message, Spelling.suggest(meant.get()));
            }
        }
        List<String> related = known.stream()
                .filter(other -> other.startsWith(path.first() + "."))
                .toList();
        return scope.fault(
                path.span(named),
                LanguageCodes.UNKNOWN_NAME,
                message,
                Spelling.hint(name, related.isEmpty() ? results : related, "it has"));
    }

    /** The key that the model's kind declares for a name, with the model's elements in its open parts. */
    private Optional<ResultKey> declaredResult(String name) {
        String[] parts = name.split("\\.");
        return Models.kind(run.declaration()).stream()
                .flatMap(known -> known.results().stream())
                .filter(key -> {
                    String[] pattern = key.pattern().split("\\.");
                    return pattern.length == parts.length
                            && IntStream.range(0, parts.length)
                                    .allMatch(i -> OPEN_PART.matcher(pattern[i]).matches()
                                            ? run.hasElement(parts[i])
                                            : pattern[i].equals(parts[i]));
                })
                .findFirst();
    }
}
