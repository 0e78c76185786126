package org.linkwork.packages.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linkwork.core.io.TextFile;
import org.linkwork.packages.PackageException;
import org.tomlj.TomlPosition;

/** Writes manifests. An edit touches one line, so comments, order, encoding and line ends survive. */
public final class ManifestText {
    private static final String TABLE = "dependencies";

    private ManifestText() {}

    public static String fresh(String name) {
        return "[package]\nname = " + TomlFile.quote(name) + "\nversion = \"0.1.0\"\n\n[" + TABLE + "]\n";
    }

    /** With the dependency of this name set, or removed when {@code wanted} is empty. */
    static byte[] with(byte[] bytes, String name, Optional<Dependency> wanted) throws IOException {
        TextFile file = TextFile.decode(bytes);
        String lineEnd = file.text().contains("\r\n") ? "\r\n" : "\n";
        List<String> lines = new ArrayList<>(file.text().lines().toList());
        TomlFile toml = TomlFile.parse(Manifest.FILE, bytes);
        TomlPosition old = toml.root().inputPositionOf(List.of(TABLE, name));
        TomlPosition table = toml.root().inputPositionOf(List.of(TABLE));
        int index = old != null ? old.line() - 1 : table != null ? table.line() : lines.size() + 2;
        String comment = old == null ? "" : trailingComment(lines.remove(index));
        if (table == null) {
            lines.addAll(List.of("", "[" + TABLE + "]"));
        }
        wanted.ifPresent(dependency -> lines.add(index, line(dependency) + comment));
        byte[] edited = file.withText(String.join(lineEnd, lines) + lineEnd).encode();
        if (!says(edited, Manifest.parse(Manifest.FILE, bytes), name, wanted)) {
            throw new PackageException(Manifest.FILE + " does not list each dependency on one line under [" + TABLE
                    + "], so change it by hand: "
                    + wanted.map(ManifestText::line).orElse("remove " + name));
        }
        return edited;
    }

    private static boolean says(byte[] edited, Manifest before, String name, Optional<Dependency> wanted) {
        List<Dependency> expected = Stream.concat(
                        before.dependencies().stream()
                                .filter(each -> !each.name().equals(name)),
                        wanted.stream())
                .sorted(Comparator.comparing(Dependency::name))
                .toList();
        try {
            return Manifest.parse(Manifest.FILE, edited)
                    .equals(new Manifest(before.name(), before.version(), expected));
        } catch (PackageException broken) {
            return false;
        }
    }

    private static String trailingComment(String line) {
        String masked = Pattern.compile("\"([^\"\\\\]|\\\\.)*+\"|'[^']*'")
                .matcher(line)
                .replaceAll(text -> "_".repeat(text.group().length()));
        int hash = masked.indexOf('#');
        return hash < 0 ? "" : " " + line.substring(hash);
    }

    private static String line(Dependency dependency) {
        String origin = dependency
                .source()
                .map(source -> source instanceof Source.Git git
                        ? ", git = " + TomlFile.quote(git.url()) + ", tag = " + TomlFile.quote(git.tag())
                        : ", path = " + TomlFile.quote(((Source.Local) source).path()))
                .orElse("");
        return dependency.name() + " = { version = "
                + TomlFile.quote(dependency.versions().text()) + origin + " }";
    }
}
