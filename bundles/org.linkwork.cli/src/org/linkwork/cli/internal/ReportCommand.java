package org.linkwork.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.export.CheckedFile;
import org.linkwork.export.HtmlReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write one HTML page with diagrams, plots, results and checks.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Model files, or folders of them.")
    private List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.html",
            required = true,
            description = "The page to write.")
    private Path output;

    @Mixin
    private Loader loader;

    @Override
    void run(Console console) {
        Findings findings = new Findings(console);
        List<CheckedFile> checked = new ArrayList<>();
        for (MechDocument document : loader.load(files, console)) {
            Outputs.requireNotRead(output, document);
            checked.add(findings.check(document));
        }
        if (!checked.isEmpty() && console.save(output, HtmlReport.of(checked))) {
            console.say("Wrote " + output + ".");
        }
    }
}
