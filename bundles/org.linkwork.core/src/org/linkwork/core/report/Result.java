package org.linkwork.core.report;

/** A named result. Numbers are SI; NaN marks one that does not exist and an infinity one that is unbounded. */
public sealed interface Result permits Result.Scalar, Result.Word, Result.Flag, Series {
    ResultKey key();

    default String name() {
        return key().name();
    }

    record Scalar(ResultKey key, double value) implements Result {}

    record Word(ResultKey key, String value) implements Result {}

    record Flag(ResultKey key, boolean value) implements Result {}
}
