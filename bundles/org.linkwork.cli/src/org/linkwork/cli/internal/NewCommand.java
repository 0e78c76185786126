package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.packages.Project;
import org.linkwork.packages.internal.write.Transaction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Start a project, or with a name that ends in .mech, one model.")
final class NewCommand extends ProjectCommand {
    @Parameters(paramLabel = "DIR", description = "The project's folder, or the model's file.")
    private Path target;

    @Option(names = "--name", paramLabel = "NAME", description = "The package's name (default: from the folder's).")
    private String name;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "The kind of the first model, such as cam or 'governor porter'.")
    private String kind;

    @Override
    void work(Console console) throws IOException {
        String template = template();
        if (!ModelFiles.isModel(target)) {
            project(template, console);
        } else if (name != null) {
            throw new UsageException("--name names a project, and " + target + " is one model");
        } else if (console.save(unused(target), template)) {
            console.say("Wrote " + target + ".");
        }
    }

    /** A folder that holds something already gets a model only when a kind is asked for. */
    private void project(String template, Console console) throws IOException {
        String title = Objects.toString(target.toAbsolutePath().normalize().getFileName(), "");
        boolean withModel = kind != null || !Files.isDirectory(target) || holdsNothing(target);
        Path model = target.resolve("main.mech");
        try (Transaction files = new Transaction()) {
            if (withModel) {
                files.write(unused(model), template.getBytes(StandardCharsets.UTF_8));
            }
            Project.create(target, name != null ? name : Project.nameFor(title));
            files.commit();
        }
        console.say("Wrote " + target.resolve(Project.MANIFEST) + ".");
        if (withModel) {
            console.say("Wrote " + model + ".");
        }
    }

    private String template() {
        String wanted = Objects.requireNonNullElse(kind, "mechanism");
        return Mech.kinds().stream()
                .filter(each ->
                        each.title().equals(wanted) || each.schema().kind().equals(wanted))
                .map(each -> each.template().strip() + "\n")
                .findFirst()
                .orElseThrow(
                        () -> new UsageException("there is no kind '" + kind + "'; 'linkwork reference' lists them"));
    }

    private static Path unused(Path file) {
        if (Files.exists(file)) {
            throw new UsageException(file + " exists already");
        }
        return file;
    }

    private static boolean holdsNothing(Path folder) throws IOException {
        try (var entries = Files.walk(folder, 1)) {
            return entries.count() == 1;
        }
    }
}
