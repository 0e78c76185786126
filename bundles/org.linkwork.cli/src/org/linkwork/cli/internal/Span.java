package org.linkwork.cli.internal;

import org.linkwork.core.quantity.Measure;
import org.linkwork.dsl.api.UsageException;

/** Two values written as {@code 30mm..45mm}. */
record Span(String fromText, String toText) {
    /** {@code option} and {@code example} word the refusal of anything else. */
    static Span parse(String text, String option, String example) {
        String[] ends = text.split("\\.\\.", -1);
        if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank() || ends[1].startsWith(".")) {
            throw new UsageException(option + " is written as in " + option + " " + example);
        }
        return new Span(ends[0], ends[1]);
    }

    double from(Measure measure, String option) {
        return Amounts.si(fromText, measure, option);
    }

    double to(Measure measure, String option) {
        return Amounts.si(toText, measure, option);
    }
}
