package org.linkwork.cli.internal;

import java.io.IOException;
import org.linkwork.packages.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "restore", description = "Fetch the project's missing or damaged packages, and list them all.")
final class RestoreCommand extends ProjectCommand {
    @Mixin
    private ProjectChoice choice;

    @Override
    void work(Console console) throws IOException {
        Project project = choice.project();
        project.restore();
        project.packages().forEach(used -> console.print(used.title()));
    }
}
