package org.linkwork.dsl.internal.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.linkwork.dsl.internal.Limits;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.internal.source.SourceFile;
import org.linkwork.dsl.internal.source.Span;

/** Picks the problems that a file's user sees, and puts them in the order of its text. */
final class ShownProblems {
    private ShownProblems() {}

    static List<Problem> among(List<Problem> all, SourceFile own) {
        List<Span> commas = all.stream()
                .filter(ShownProblems::isDecimalComma)
                .map(Problem::span)
                .toList();
        List<Problem> sorted = all.stream()
                .filter(problem -> isDecimalComma(problem) || commas.stream().noneMatch(problem.span()::contains))
                .sorted(Comparator.comparingInt(problem -> problem.spanIn(own).offset()))
                .toList();
        return sorted.size() <= Limits.FINDINGS ? sorted : gravest(sorted);
    }

    private static List<Problem> gravest(List<Problem> sorted) {
        Set<Problem> kept = sorted.stream()
                .sorted(Comparator.comparing(problem -> problem.code().severity()))
                .limit(Limits.FINDINGS)
                .collect(Collectors.toSet());
        List<Problem> shown =
                new ArrayList<>(sorted.stream().filter(kept::contains).toList());
        Span last = shown.get(shown.size() - 1).span();
        shown.add(Problem.at(
                last,
                LanguageCodes.MORE_FINDINGS,
                "only " + Limits.FINDINGS + " findings are shown, and there are more"));
        return List.copyOf(shown);
    }

    /** Whatever else is wrong with a value that holds one follows from it. */
    private static boolean isDecimalComma(Problem problem) {
        return problem.code().equals(LanguageCodes.DECIMAL_COMMA);
    }
}
