package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.linkwork.core.io.FileErrors;
import org.linkwork.dsl.internal.pack.CheckedPackage;
import org.linkwork.packages.Packed;
import org.linkwork.packages.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pack", description = "Check a project and write it as a package file.")
final class PackCommand extends ProjectCommand {
    @Parameters(
            paramLabel = "DIR",
            arity = "0..1",
            description = "The project's folder (default: the current project).")
    private Path folder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.mechpkg",
            description = "The file to write (default: NAME-VERSION.mechpkg).")
    private Path output;

    @Override
    void work(Console console) throws IOException {
        if (output != null) {
            Outputs.requireNoSource(output, "-o", ".mechpkg");
        }
        CheckedPackage checked = CheckedPackage.of(folder == null ? current() : Project.open(folder));
        checked.findings().forEach(console::report);
        if (checked.hasErrors()) {
            console.say("Nothing was packed, because the project has errors.");
            return;
        }
        Packed packed = checked.packed();
        Path file = output != null ? output : Path.of(packed.usualFileName());
        try {
            packed.write(file);
            console.say("Packed " + packed.info().title() + " into " + file + ".");
        } catch (IOException failure) {
            console.refuse("cannot write " + file + ": " + FileErrors.cause(failure));
        }
    }
}
