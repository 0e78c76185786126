package org.linkwork.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linkwork.analysis.design.Axis;
import org.linkwork.analysis.design.Sweep;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.study.ParametricModel;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Solve a model for many values of its parameters, and print CSV in SI.")
final class SweepCommand extends VariedModelCommand {
    private static final String EXAMPLE = "r=30mm..45mm:100";
    private static final Pattern COUNTED = Pattern.compile("(.*):\\s*0*(\\d+)\\s*");

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=FROM..TO:COUNT",
            description = "Give a parameter COUNT evenly spaced values, as in " + EXAMPLE + "; r:100 spans its own"
                    + " range. Repeat for every combination, up to " + Sweep.MOST_VARIANTS + " variants.")
    private List<String> varied;

    @Option(
            names = "--result",
            required = true,
            paramLabel = "EXPRESSION",
            description = "A column, such as C.y.max or 'C.x[60deg]'. May be repeated.")
    private List<String> results;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "As for analyze. No figure of a sweep depends on it: extremes and means are true ones.")
    private int steps = 360;

    private record Counted(Variation variation, int count) {
        Axis axis(Parameter parameter) {
            double[] ends = variation.ends(parameter, EXAMPLE);
            return new Axis(ends[0], ends[1], count);
        }
    }

    @Override
    void vary(MechDocument document, String name, Console console) throws IOException {
        PositionOptions.requireSteps(steps);
        List<Counted> asked = varied.stream().map(SweepCommand::parse).toList();
        ParametricModel model = document.parametric(
                name, asked.stream().map(each -> each.variation().name()).toList(), results);
        List<Parameter> parameters = model.parameters();
        for (Parameter parameter : parameters) {
            if (overridden().contains(parameter.name())) {
                throw new UsageException("'" + parameter.name() + "' is given by both --set and --vary");
            }
        }
        Sweep sweep = new Sweep(
                model,
                IntStream.range(0, asked.size())
                        .mapToObj(i -> asked.get(i).axis(parameters.get(i)))
                        .toList());
        Optional<List<ResultKey>> columns = sweep.columns();
        if (columns.isEmpty() && document.findings().stream().anyMatch(Finding::isError)) {
            document.findings().forEach(console::report);
            return;
        }
        reportLasting(document, model, console);
        new SweepTable(console, parameters, results, columns).print(sweep);
    }

    private static Counted parse(String text) {
        Matcher parts = COUNTED.matcher(text);
        if (!parts.matches()) {
            throw new UsageException("--vary " + text + " needs a number of values, as in --vary " + EXAMPLE);
        }
        double count = Double.parseDouble(parts.group(2));
        if (count < 1 || count > Sweep.MOST_VARIANTS) {
            throw new UsageException(
                    "--vary takes from 1 to " + Sweep.MOST_VARIANTS + " values, not " + parts.group(2));
        }
        return new Counted(Variation.parse(parts.group(1), EXAMPLE), (int) count);
    }
}
