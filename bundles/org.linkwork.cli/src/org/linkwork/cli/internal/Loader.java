package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.core.io.FileErrors;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import picocli.CommandLine.Option;

/** Loads files with the {@code --set} option applied. */
final class Loader {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value, such as r=45mm or Model.r=45mm. May be repeated.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    /** The parameters that {@code --set} names, without their models' names. */
    List<String> overridden() {
        return overrides.keySet().stream()
                .map(name -> name.substring(name.indexOf('.') + 1))
                .toList();
    }

    /** The files that could be read; take them off the queue so that each is forgotten once it is dealt with. */
    Deque<MechDocument> load(List<Path> arguments, Console console) {
        Mech mech = Mech.standard();
        Deque<MechDocument> read = new ArrayDeque<>();
        for (Path file : ModelFiles.under(arguments, console)) {
            try {
                read.add(mech.load(file));
            } catch (IOException failure) {
                console.refuse("cannot read " + file + ": " + FileErrors.cause(failure));
            }
        }
        for (String name : overrides.keySet()) {
            // A file that is too broken to show its parameters is better explained by its own errors.
            if (read.stream().noneMatch(document -> document.hasParameter(name))
                    && read.stream().allMatch(document -> document.formatted().isPresent())
                    && !read.isEmpty()) {
                throw new UsageException("--set: there is no parameter called '" + name + "'");
            }
        }
        Deque<MechDocument> documents = new ArrayDeque<>();
        read.forEach(document -> documents.add(overridden(document)));
        return documents;
    }

    /** For a command that takes one file. */
    Optional<MechDocument> loadOne(Path file, Console console) {
        if (Files.isDirectory(file)) {
            throw new UsageException(file + " is a folder, and this command takes one file");
        }
        return Optional.ofNullable(load(List.of(file), console).poll());
    }

    private MechDocument overridden(MechDocument document) {
        Map<String, String> own = new LinkedHashMap<>(overrides);
        own.keySet().removeIf(name -> !document.hasParameter(name));
        return own.isEmpty() ? document : document.with(own);
    }
}
