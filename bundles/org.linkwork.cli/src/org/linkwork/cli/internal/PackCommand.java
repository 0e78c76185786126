package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.linkwork.core.io.FileErrors;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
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
        if (output != null && output.toString().matches("(?is).*\\.(mech|toml|lock|csv)")) {
            throw new UsageException(output + " is no name for a package file; end it in .mechpkg");
        }
        Packed packed = (folder == null ? current() : Project.open(folder)).pack();
        if (packed.models().isEmpty()) {
            throw new UsageException(packed.info().title() + " has no .mech file to pack");
        }
        Mech mech = Loader.mech();
        for (Path model : packed.models()) {
            MechDocument document = mech.load(model);
            document.findings().forEach(console::report);
            packed.requireHeld(model, document.dependencies());
        }
        if (console.status() != 0) {
            console.say("Nothing was packed, because the project has errors.");
            return;
        }
        Path file = output != null ? output : Path.of(packed.usualFileName());
        try {
            packed.write(file);
            console.say("Packed " + packed.info().title() + " into " + file + ".");
        } catch (IOException failure) {
            console.refuse("cannot write " + file + ": " + FileErrors.cause(failure));
        }
    }
}
