package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.linkwork.core.io.FileErrors;

/** Finds the model files that arguments name: a folder stands for every .mech file below it. */
final class ModelFiles {
    private ModelFiles() {}

    /** Hidden folders, where packages are unpacked, are passed over. */
    static List<Path> under(List<Path> arguments, Console console) {
        List<Path> files = new ArrayList<>();
        for (Path argument : arguments) {
            files.addAll(Files.isDirectory(argument) ? inFolder(argument, console) : List.of(argument));
        }
        return files.stream().distinct().toList();
    }

    static boolean isModel(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".mech");
    }

    private static List<Path> inFolder(Path folder, Console console) {
        List<Path> found = new ArrayList<>();
        try {
            Path real = folder.toRealPath();
            Files.walkFileTree(real, new SimpleFileVisitor<Path>() {
                @Override
                public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
                    boolean hidden =
                            !each.equals(real) && each.getFileName().toString().startsWith(".");
                    return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (isModel(file) && !file.getFileName().toString().startsWith(".")) {
                        found.add(folder.resolve(real.relativize(file)));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    console.refuse("cannot read " + file + ": " + FileErrors.cause(failure));
                    return FileVisitResult.CONTINUE;
                }
            });
            if (found.isEmpty()) {
                console.refuse("there is no .mech file in " + folder);
            }
        } catch (IOException failure) {
            console.refuse("cannot read " + folder + ": " + FileErrors.cause(failure));
        }
        found.sort(null);
        return found;
    }
}
