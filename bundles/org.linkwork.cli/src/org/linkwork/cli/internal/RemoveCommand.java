package org.linkwork.cli.internal;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Remove a package from the project in the current folder.")
final class RemoveCommand extends ProjectCommand {
    @Parameters(paramLabel = "NAME", description = "The package's name.")
    private String name;

    @Mixin
    private ProjectChoice choice;

    @Override
    void work(Console console) throws IOException {
        choice.project().remove(name);
        console.say("Removed " + name + ".");
    }
}
