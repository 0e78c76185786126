package org.linkwork.cli.internal;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Severity;
import org.linkwork.dsl.api.MechDocument;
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
        JUnitReport report = new JUnitReport();
        Deque<MechDocument> documents = loader.load(files, console);
        console.refusals().forEach(report::addUnreadable);
        int count = documents.size();
        while (!documents.isEmpty()) {
            report.add(findings.check(documents.poll()));
        }
        if (junit != null) {
            console.save(junit, report.finish());
        }
        if (count > 0) {
            console.print(Phrases.count(count, "file") + " checked: " + tally(findings, Severity.ERROR) + ", "
                    + tally(findings, Severity.WARNING));
        }
    }

    private static String tally(Findings findings, Severity severity) {
        return Phrases.count(
                findings.all().stream().filter(f -> f.severity() == severity).count(), severity.word());
    }
}
