package org.linkwork.packages.internal;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.linkwork.packages.PackageException;

/** Makes archives that are sound as zip files, whatever they hold. */
public final class Repacking {
    private Repacking() {}

    public static byte[] withManifest(byte[] archive, UnaryOperator<String> change) throws PackageException {
        SortedMap<String, byte[]> files =
                Zips.read("sound", new ByteArrayInputStream(archive), name -> true, new Budget("sound"));
        String manifest = new String(files.get(Manifest.FILE), StandardCharsets.UTF_8);
        files.put(Manifest.FILE, change.apply(manifest).getBytes(StandardCharsets.UTF_8));
        return Zips.write(files);
    }
}
