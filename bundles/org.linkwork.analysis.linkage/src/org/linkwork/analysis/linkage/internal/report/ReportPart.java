package org.linkwork.analysis.linkage.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.Table;

/** One topic of a mechanism's report. Nothing here is called until a reader asks, so a sweep pays for one result. */
public interface ReportPart {
    default List<Result> results() {
        return List.of();
    }

    /** False when the name is surely not among the results, which spares working them out. */
    default boolean mayHold(String name) {
        return true;
    }

    /** A result that can be made from its name alone, without listing the rest. */
    default Optional<Result> direct(String name) {
        return Optional.empty();
    }

    /** Faults that make the numbers unusable. Asked of every variant of a sweep, so it must be quick. */
    default List<Diagnostic> errors() {
        return List.of();
    }

    /** Warnings and remarks. */
    default List<Diagnostic> advice() {
        return List.of();
    }

    default List<String> notes() {
        return List.of();
    }

    default List<Table> tables(OptionalDouble input) {
        return List.of();
    }

    default List<Plot> plots() {
        return List.of();
    }

    default List<Figure> figures() {
        return List.of();
    }
}
