package org.linkwork.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;

/** Keeps a slip in {@code -o} from costing the user a model or a table of measurements. */
final class Outputs {
    private Outputs() {}

    static void requireNotRead(Path output, MechDocument document) {
        Path target = output.toAbsolutePath().normalize();
        if (Stream.concat(Stream.of(document.file()), document.dependencies().stream())
                .anyMatch(input -> input.toAbsolutePath().normalize().equals(target))) {
            throw new UsageException(output + " is one of the files the model is read from; choose another output");
        }
    }
}
