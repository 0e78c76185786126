package org.linkwork.packages.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.linkwork.packages.PackageException;

/** Zip files as maps from name to bytes. */
final class Zips {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Zips() {}

    /** The same bytes for the same files on every machine: sorted, undated, and not compressed, as compressors vary. */
    static byte[] write(SortedMap<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                CRC32 crc = new CRC32();
                crc.update(file.getValue());
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(file.getValue().length);
                entry.setCrc(crc.getValue());
                entry.setTimeLocal(FIXED_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The wanted files; only they count against the budget. Each entry's CRC is checked. */
    static SortedMap<String, byte[]> read(String label, InputStream in, Predicate<String> wanted, Budget budget)
            throws PackageException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(in)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!wanted.test(entry.getName())) {
                    continue;
                }
                byte[] content = zip.readNBytes(budget.readLimit());
                budget.spend(content.length);
                if (!entry.isDirectory() && files.put(entry.getName(), content) != null) {
                    throw new PackageException(label + " holds '" + entry.getName() + "' twice");
                }
            }
        } catch (PackageException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new PackageException(label + " is damaged", e);
        }
        return files;
    }
}
