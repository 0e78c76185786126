package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.packages.Project;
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
        String wanted = Objects.requireNonNullElse(kind, "mechanism");
        String template = Mech.kinds().stream()
                .filter(each ->
                        each.title().equals(wanted) || each.schema().kind().equals(wanted))
                .map(MachineKind::template)
                .findFirst()
                .orElseThrow(
                        () -> new UsageException("there is no kind '" + kind + "'; 'linkwork reference' lists them"));
        Path model = target;
        boolean isModel = target.toString().endsWith(".mech");
        if (isModel && name != null) {
            throw new UsageException("--name names a project, and " + target + " is one model");
        }
        if (!isModel) {
            String title = Objects.toString(target.toAbsolutePath().normalize().getFileName(), "");
            boolean isFresh = Files.notExists(target) || holdsNothing(target);
            Project.create(target, name != null ? name : Project.nameFor(title));
            console.say("Wrote " + target.resolve(Project.MANIFEST) + ".");
            if (!isFresh && kind == null) {
                return;
            }
            model = target.resolve("main.mech");
        }
        if (Files.exists(model)) {
            throw new UsageException(model + " exists already");
        }
        if (console.save(model, template.strip() + "\n")) {
            console.say("Wrote " + model + ".");
        }
    }

    private static boolean holdsNothing(Path folder) throws IOException {
        try (var entries = Files.walk(folder, 1)) {
            return entries.count() == 1;
        }
    }
}
