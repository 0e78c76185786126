package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;

/** Keeps a slip in {@code -o} from costing the user a model or a table of measurements. */
final class Outputs {
    private Outputs() {}

    /** For an option whose value may have been forgotten, so that it took the first input file. */
    static void requireNoSource(Path output, String option, String ending) {
        if (output.toString().matches("(?is).*\\.(mech|toml|lock|csv)")) {
            throw new UsageException(option + " names the file to write, and " + output
                    + " looks like one of your own; end it in " + ending);
        }
    }

    static void requireNotRead(Path output, MechDocument document) {
        if (Stream.concat(Stream.of(document.file()), document.dependencies().stream())
                .anyMatch(input -> isSame(input, output))) {
            throw new UsageException(output + " is one of the files the model is read from; choose another output");
        }
    }

    /** Sees through links, and through capitals where the system ignores them. */
    private static boolean isSame(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }
}
