package org.linkwork.core.schema;

import org.linkwork.core.report.Report;

/** The calculation for one kind of machine. */
@FunctionalInterface
public interface Analysis {
    /** Throws a ModelFault when nothing can be reported; otherwise errors go in the report beside what still holds. */
    Report analyze(Element model);

    /**
     * An analysis for variants of this model that differ in their numbers alone, for use on one thread. It may plan
     * once and reuse scratch, so each report holds only until the next call. Elements that did not change are the
     * same objects as in {@code model}.
     */
    default Analysis prepare(Element model) {
        return this;
    }
}
