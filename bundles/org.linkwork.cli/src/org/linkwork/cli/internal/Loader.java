package org.linkwork.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import picocli.CommandLine.Option;

/** Loads files with the {@code --set} option applied. */
final class Loader {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value, such as r=45mm or Model.r=45mm. May be repeated.")
    private List<String> settings = List.of();

    /** The parameters that {@code --set} names, without their models' names. */
    List<String> overridden() {
        return overrides().keySet().stream()
                .map(name -> name.substring(name.indexOf('.') + 1))
                .toList();
    }

    /** The files that can be read. Throws a UsageException when {@code --set} names a parameter that none has. */
    Documents load(List<Path> arguments, Console console) {
        return new Documents(ModelFiles.under(arguments, console), overrides(), console);
    }

    /** For a command that takes one file. */
    Optional<MechDocument> loadOne(Path file, Console console) {
        if (Files.isDirectory(file)) {
            throw new UsageException(file + " is a folder, and this command takes one file");
        }
        return load(List.of(file), console).next();
    }

    private Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new UsageException("--set is written as in --set r=45mm, not --set " + setting);
            }
            overrides.put(sides[0].strip(), sides[1]);
        }
        return overrides;
    }
}
