package org.linkwork.packages.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.linkwork.packages.PackageException;
import org.linkwork.packages.PackageInfo;

/**
 * A package in memory, known to be whole and harmless to unpack.
 *
 * @param files its own files, without the archives of its dependencies
 * @param carried the archives of its direct dependencies
 * @param bytes the package file
 */
public record Archive(
        Manifest manifest, SortedMap<String, byte[]> files, List<Archive> carried, byte[] bytes, PackageInfo info) {
    private static final int DEEPEST = 32;

    static Archive read(Path file) throws IOException {
        Budget budget = new Budget(file.toString());
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(budget.readLimit());
            new Budget(file.toString()).spend(bytes.length);
            return parse(file.toString(), bytes, budget, 0);
        }
    }

    /** Packs files, and reads them back so that nothing is made that would later be refused. */
    static Archive of(String label, SortedMap<String, byte[]> files, List<Archive> dependencies)
            throws PackageException {
        SortedMap<String, byte[]> all = new TreeMap<>(files);
        dependencies.forEach(each -> all.put(storedName(each.info()), each.bytes()));
        byte[] bytes = Zips.write(all);
        new Budget(label).spend(bytes.length);
        return parse(label, bytes, new Budget(label), 0);
    }

    /** The name, from the root of a project or package, of a dependency's archive. */
    static String storedName(PackageInfo info) {
        return EntryNames.STORE + "/" + stem(info) + EntryNames.EXTENSION;
    }

    /** The checksum's start keeps apart two builds of one version. */
    static String stem(PackageInfo info) {
        return info.name() + "-" + info.version() + "-" + info.sha256().substring(0, 8);
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Archive parse(String label, byte[] bytes, Budget budget, int depth) throws PackageException {
        if (depth > DEEPEST) {
            throw new PackageException(label + " nests its dependencies more than " + DEEPEST + " deep");
        }
        SortedMap<String, byte[]> all = Zips.read(label, new ByteArrayInputStream(bytes), name -> true, budget);
        requireSafeNames(label, all.keySet());
        // A file cut short, or with a changed name or directory, reads without complaint as a stream.
        if (!all.containsKey(Manifest.FILE) || !Arrays.equals(Zips.write(all), bytes)) {
            throw new PackageException(label + " is damaged, or was not made by 'linkwork pack'");
        }
        Manifest manifest = Manifest.parse(label + "/" + Manifest.FILE, all.get(Manifest.FILE));
        List<Archive> carried = new ArrayList<>();
        for (String name : List.copyOf(all.keySet())) {
            if (EntryNames.isDependency(name)) {
                carried.add(parse(label + "/" + name, all.remove(name), budget, depth + 1));
            }
        }
        PackageInfo info = new PackageInfo(manifest.name(), manifest.version().toString(), sha256(bytes));
        return new Archive(manifest, all, List.copyOf(carried), bytes, info);
    }

    private static void requireSafeNames(String label, Set<String> names) throws PackageException {
        EntryNames.requirePortable(label, names);
        Set<String> folded = new HashSet<>();
        for (String name : names) {
            if (!EntryNames.isContent(name) && !EntryNames.isDependency(name)) {
                throw new PackageException(label + " holds '" + name + "', which is not a model, a table or a note");
            }
            if (!folded.add(Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))) {
                throw new PackageException(label + " holds '" + name + "' twice, but for capitals or accents");
            }
        }
    }
}
