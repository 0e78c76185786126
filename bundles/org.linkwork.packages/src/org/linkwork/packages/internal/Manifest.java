package org.linkwork.packages.internal;

import com.github.zafarkhaja.semver.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.linkwork.packages.PackageException;
import org.tomlj.TomlTable;

/** What a {@code linkwork.toml} says. Dependencies are sorted by name. */
public record Manifest(String name, Version version, List<Dependency> dependencies) {
    public static final String FILE = "linkwork.toml";
    public static final String NAME_RULE =
            "a package's name is up to 64 letters a to z, digits, '-' and '_', starts with a letter, and is not 'std'";

    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");

    public static boolean isName(String name) {
        return NAME.matcher(name).matches() && !name.equalsIgnoreCase(StandardPackage.NAME);
    }

    /** {@code label} names the file in messages. */
    public static Manifest parse(String label, byte[] bytes) throws PackageException {
        TomlFile toml = TomlFile.parse(label, bytes);
        toml.allowOnly(toml.root(), "package", "dependencies");
        TomlTable about = toml.table(toml.root(), "package")
                .orElseThrow(() -> new PackageException(label + ": there is no [package] with a name and a version"));
        String name = toml.required(about, "name", "[package]");
        if (!isName(name)) {
            throw toml.fault(about, "name", NAME_RULE);
        }
        Version version = Version.tryParse(toml.required(about, "version", "[package]"), false)
                .orElseThrow(() -> toml.fault(about, "version", "a version is written like \"1.2.0\""));
        List<Dependency> dependencies = new ArrayList<>();
        Optional<TomlTable> listed = toml.table(toml.root(), "dependencies");
        for (String key : new TreeSet<>(listed.map(TomlTable::keySet).orElseGet(TreeSet::new))) {
            if (!isName(key) || key.equals(name)) {
                throw toml.fault(listed.get(), key, key.equals(name) ? "a package cannot depend on itself" : NAME_RULE);
            }
            dependencies.add(dependency(toml, listed.get(), key));
        }
        return new Manifest(name, version, List.copyOf(dependencies));
    }

    public String title() {
        return name + " " + version;
    }

    private static Dependency dependency(TomlFile toml, TomlTable listed, String name) throws PackageException {
        if (listed.isString(List.of(name))) {
            return new Dependency(name, requirement(toml, listed, name), Optional.empty());
        }
        TomlTable entry = toml.table(listed, name).orElseThrow();
        toml.allowOnly(entry, "version", "path", "git", "tag");
        Optional<Source> source = toml.string(entry, "path").map(Source.Local::new);
        if (entry.contains("git") || entry.contains("tag")) {
            String url = toml.required(entry, "git", name);
            if (source.isPresent() || !Source.GIT_URL.matcher(url).matches()) {
                throw toml.fault(listed, name, name + " needs either a 'path', or a 'git' URL with a 'tag'");
            }
            source = Optional.of(new Source.Git(url, toml.required(entry, "tag", name)));
        }
        return new Dependency(name, requirement(toml, entry, "version"), source);
    }

    private static Requirement requirement(TomlFile toml, TomlTable table, String key) throws PackageException {
        return Requirement.parse(toml.string(table, key).orElse(Requirement.ANY.text()))
                .orElseThrow(() -> toml.fault(table, key, "versions are asked for as \"1.2.0\", \"=1.2.0\" or \"*\""));
    }
}
