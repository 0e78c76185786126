package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.export.CsvResults;
import org.linkwork.export.JsonResults;
import org.linkwork.export.TextResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyze", description = "Solve models and print their results.")
final class AnalyzeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Model files, or folders of them.")
    private List<Path> files;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), json or csv. JSON and CSV are in SI.")
    private Format format = Format.TEXT;

    @Option(names = "--all", description = "In text, show every result, table and check.")
    private boolean everything;

    @Mixin
    private PositionOptions where;

    @Mixin
    private Loader loader;

    @Mixin
    private ModelChoice model;

    private Documents documents;
    private Findings findings;
    private String gap = "";

    enum Format {
        TEXT,
        JSON,
        CSV
    }

    private interface Sink<T> {
        void accept(T read) throws IOException;
    }

    @Override
    void run(Console console) throws IOException {
        where.validate();
        documents = loader.load(files, console);
        findings = new Findings(console);
        List<String> names = documents.modelNames();
        if (!documents.isEmpty()) {
            model.requireAmong(names);
        }
        switch (format) {
            case JSON -> {
                JsonResults json = new JsonResults(console.out());
                each(where::whole, json::add);
                json.finish(findings.all());
            }
            case CSV ->
                each(
                        where::rows,
                        new CsvResults(
                                console.out(),
                                names.stream().filter(model::admits).count() > 1)::add);
            default ->
                each(study -> TextResults.of(study, where.position(study), everything), text -> {
                    console.out().print(gap + text);
                    gap = "\n";
                });
        }
        if (names.isEmpty() && console.status() == 0) {
            console.refuse("there is no model in "
                    + Phrases.any(files.stream().map(Path::toString).toList())
                    + "; one starts like this: mechanism Name { ... }");
        }
    }

    private <T> void each(Function<Study, T> reader, Sink<T> sink) throws IOException {
        while (!documents.isEmpty()) {
            Optional<MechDocument> document = documents.next();
            if (document.isPresent()) {
                write(document.get(), reader, sink);
            }
        }
    }

    private <T> void write(MechDocument document, Function<Study, T> reader, Sink<T> sink) throws IOException {
        for (Study study : findings.explore(document).studies()) {
            Optional<T> read = model.admits(study.name())
                    ? findings.attempt(document, study, () -> reader.apply(study))
                    : Optional.empty();
            if (read.isPresent()) {
                sink.accept(read.get());
            }
        }
    }
}
