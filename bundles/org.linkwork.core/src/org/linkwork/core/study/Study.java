package org.linkwork.core.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;

/**
 * One analysed model of a file: what every exporter and view renders.
 *
 * @param kind the model's opening word, such as "mechanism"
 * @param variant the word after it, such as "porter", or empty
 * @param source the model's own text
 * @param outputs the results its {@code output}s name
 */
public record Study(
        String name,
        String kind,
        String variant,
        Location location,
        String documentation,
        String source,
        List<Parameter> parameters,
        Report report,
        List<Result> outputs,
        List<Verdict> verdicts,
        DisplayUnits units) {

    /** The report's results, less any that an output of the same name hides, and then the outputs. */
    public List<Result> results() {
        var shown =
                report.results().stream().filter(result -> output(result.name()).isEmpty());
        return Stream.concat(shown, outputs.stream()).toList();
    }

    public Optional<Result> find(String resultName) {
        return output(resultName).or(() -> report.find(resultName));
    }

    private Optional<Result> output(String resultName) {
        return outputs.stream()
                .filter(output -> output.name().equals(resultName))
                .findFirst();
    }
}
