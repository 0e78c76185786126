package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.linkwork.core.io.FileErrors;
import org.linkwork.core.io.TextFile;
import org.linkwork.core.io.WholeFiles;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Lay files out tidily, in place. Comments, encoding and line ends are kept.")
final class FormatCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Model files, or folders of them.")
    private List<Path> files;

    @Option(names = "--check", description = "Change nothing: list the untidy files, and fail if there is one.")
    private boolean checkOnly;

    @Override
    void run(Console console) {
        for (Path file : ModelFiles.under(files, console)) {
            try {
                format(file, console);
            } catch (IOException failure) {
                console.refuse("cannot format " + file + ": " + FileErrors.cause(failure));
            }
        }
    }

    private void format(Path file, Console console) throws IOException {
        TextFile stored = TextFile.read(file);
        MechDocument document = Mech.standard().parse(file, stored.text());
        Optional<String> tidy = document.formatted();
        if (tidy.isEmpty()) {
            document.findings().forEach(console::report);
            console.say(file + " is left as it was.");
            console.fail();
        } else if (!tidy.get().equals(stored.text()) && checkOnly) {
            console.print(file.toString());
            console.fail();
        } else if (!tidy.get().equals(stored.text())) {
            WholeFiles.write(file, stored.withText(tidy.get()).encode());
            console.say("Formatted " + file + ".");
        }
    }
}
