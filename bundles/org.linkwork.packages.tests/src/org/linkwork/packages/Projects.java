package org.linkwork.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder to make projects in. */
abstract class Projects {
    @TempDir
    Path folder;

    /** A project whose one model says which it is. */
    Project project(String name, String version, Path... dependencies) throws IOException {
        Path root = Files.createDirectory(folder.resolve(name + " " + version));
        Files.writeString(
                root.resolve("linkwork.toml"), "[package]\nname = \"" + name + "\"\nversion = \"" + version + "\"\n");
        Files.writeString(root.resolve("part.mech"), "// " + name + " " + version);
        Project project = Project.open(root);
        for (Path dependency : dependencies) {
            add(project, dependency);
        }
        return project;
    }

    Path packed(String name, String version, Path... dependencies) throws IOException {
        Packed packed = project(name, version, dependencies).pack();
        Path file = folder.resolve(packed.usualFileName());
        packed.write(file);
        return file;
    }

    static void add(Project project, Path source) throws IOException {
        project.add(source.toString(), Optional.empty());
    }

    /** The model that a file gets by importing {@code name/part.mech}. */
    static Path part(String name, Path importer) throws IOException {
        return Project.resolver().folder(name, importer).orElseThrow().resolve("part.mech");
    }

    /** Every file and folder with its bytes. */
    static Map<Path, String> snapshot(Path root) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path each : all.toList()) {
                files.put(each, Files.isDirectory(each) ? "" : HexFormat.of().formatHex(Files.readAllBytes(each)));
            }
        }
        return files;
    }
}
