package org.linkwork.cli.internal;

import java.io.IOException;
import org.linkwork.packages.Project;
import picocli.CommandLine.Command;

@Command(name = "restore", description = "Fetch the project's missing or damaged packages, and list them all.")
final class RestoreCommand extends ProjectCommand {
    @Override
    void work(Console console) throws IOException {
        Project project = current();
        project.restore();
        project.packages().forEach(used -> console.print(used.title()));
    }
}
