package org.linkwork.cli.internal;

import java.util.Optional;
import org.linkwork.core.study.Parameter;
import org.linkwork.dsl.api.UsageException;

/** One {@code --vary}: a parameter's name, with the ends to vary it between unless its own range is meant. */
record Variation(String name, Optional<Span> span) {
    private static final String OPTION = "--vary";

    static Variation parse(String text, String example) {
        String[] parts = text.split("=", 2);
        return new Variation(
                parts[0].strip(),
                parts.length == 1 ? Optional.empty() : Optional.of(Span.parse(parts[1], OPTION, example)));
    }

    /** The two ends in SI, in the order given. */
    double[] ends(Parameter parameter, String example) {
        String option = OPTION + " " + name;
        return span.map(given ->
                        new double[] {given.from(parameter.measure(), option), given.to(parameter.measure(), option)})
                .or(() -> parameter.range().map(range -> new double[] {range.low(), range.high()}))
                .orElseThrow(() -> new UsageException("'" + name + "' has no range: declare it with 'from' and 'to', "
                        + "or give one as in " + OPTION + " " + example));
    }
}
