package org.linkwork.packages.internal;

import com.github.zafarkhaja.semver.Version;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linkwork.packages.PackageException;
import org.linkwork.packages.PackageInfo;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** The exact archive of each direct dependency. Each holds its own dependencies, so its checksum pins those too. */
record LockFile(List<PackageInfo> packages) {
    static final String FILE = "linkwork.lock";
    static final LockFile EMPTY = new LockFile(List.of());

    private static final long FORMAT = 1;

    static LockFile parse(String label, byte[] bytes) throws PackageException {
        TomlFile toml = TomlFile.parse(label, bytes);
        TomlTable root = toml.root();
        if (!root.isLong("format") || root.getLong("format") != FORMAT) {
            throw toml.fault(root, "format", "this release reads lock files of format " + FORMAT + " only");
        }
        toml.allowOnly(root, "format", "package");
        List<PackageInfo> packages = new ArrayList<>();
        TomlArray listed = root.isArray("package") ? root.getArray("package") : null;
        for (int i = 0; listed != null && i < listed.size(); i++) {
            if (!(listed.get(i) instanceof TomlTable entry)) {
                throw toml.fault(root, "package", "each package must be a [[package]] table");
            }
            packages.add(entry(toml, entry));
        }
        return new LockFile(List.copyOf(packages));
    }

    /** The first entry that suits a dependency. */
    Optional<PackageInfo> find(Dependency dependency) {
        return packages.stream()
                .filter(each -> each.name().equals(dependency.name()))
                .filter(each -> dependency.versions().admits(Version.parse(each.version())))
                .findFirst();
    }

    byte[] bytes() {
        StringBuilder text =
                new StringBuilder("# Written by Linkwork. Keep it with the project.\nformat = " + FORMAT + "\n");
        for (PackageInfo each : packages) {
            text.append("\n[[package]]\nname = ").append(TomlFile.quote(each.name()));
            text.append("\nversion = ").append(TomlFile.quote(each.version()));
            text.append("\nsha256 = ").append(TomlFile.quote(each.sha256())).append('\n');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static PackageInfo entry(TomlFile toml, TomlTable entry) throws PackageException {
        PackageInfo info = new PackageInfo(
                toml.required(entry, "name", "[[package]]"),
                toml.required(entry, "version", "[[package]]"),
                toml.required(entry, "sha256", "[[package]]"));
        if (!Manifest.isName(info.name())
                || !Version.isValid(info.version())
                || !info.sha256().matches("[0-9a-f]{64}")) {
            throw toml.fault(entry, "name", "the name, version or checksum of this package is damaged");
        }
        return info;
    }
}
