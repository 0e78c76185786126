package org.linkwork.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Severity;
import org.linkwork.export.JUnitReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check models, with every require and expect in them.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Model files, or folders of them.")
    private List<Path> files;

    @Option(names = "--junit", paramLabel = "OUT.xml", description = "Also write the outcome as JUnit XML.")
    private Path junit;

    @Mixin
    private Loader loader;

    @Override
    void run(Console console) {
        Findings findings = new Findings(console);
        if (junit == null) {
            loader.load(files, console).forEach(findings::check);
        } else {
            checkIntoReport(findings, console);
        }
        if (findings.files() > 0) {
            console.print(Phrases.count(findings.files(), "file") + " checked: " + tally(findings, Severity.ERROR)
                    + ", " + tally(findings, Severity.WARNING));
        }
    }

    private void checkIntoReport(Findings findings, Console console) {
        Outputs.requireNoSource(junit, "--junit", ".xml");
        JUnitReport report = new JUnitReport();
        loader.load(files, console).forEach(document -> {
            Outputs.requireNotRead(junit, document);
            report.add(findings.check(document));
        });
        console.refusals().forEach(report::addUnreadable);
        console.save(junit, report.finish());
    }

    private static String tally(Findings findings, Severity severity) {
        return Phrases.count(
                findings.all().stream().filter(f -> f.severity() == severity).count(), severity.word());
    }
}
