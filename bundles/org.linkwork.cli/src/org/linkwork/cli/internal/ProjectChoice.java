package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.linkwork.packages.Project;
import picocli.CommandLine.Option;

/** The project that a command changes. */
final class ProjectChoice {
    @Option(
            names = "--project",
            paramLabel = "DIR",
            description = "The project's folder (default: the project that the current folder lies in).")
    private Path folder;

    Project project() throws IOException {
        return folder == null ? ProjectCommand.current() : Project.open(folder);
    }
}
