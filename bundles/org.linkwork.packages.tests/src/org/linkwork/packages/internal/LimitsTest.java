package org.linkwork.packages.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.linkwork.packages.PackageException;

/** Each limit of a package admits its own figure and refuses one more. */
class LimitsTest {
    @Test
    void files() throws PackageException {
        SortedMap<String, byte[]> files = files("parts", "");
        IntStream.range(1, Budget.MOST_FILES).forEach(i -> files.put(i + ".mech", new byte[0]));
        assertEquals(10_000, Archive.of("parts", files, List.of()).files().size());
        files.put("more.mech", new byte[0]);
        assertRefused("10000 files", () -> Archive.of("parts", files, List.of()));
    }

    @Test
    void lengthOfAPath() throws PackageException {
        SortedMap<String, byte[]> files = files("parts", "");
        files.put("a".repeat(195) + ".mech", new byte[0]);
        assertEquals(2, Archive.of("parts", files, List.of()).files().size());
        files.put("a".repeat(196) + ".mech", new byte[0]);
        assertRefused("limit of 200 characters", () -> Archive.of("parts", files, List.of()));
    }

    @Test
    void depthOfDependencies() throws PackageException {
        Archive archive = Archive.of("p0", files("p0", ""), List.of());
        for (int i = 1; i <= 32; i++) {
            archive = above(archive, "p" + i);
        }
        Archive deepest = archive;
        assertRefused("more than 32 deep", () -> above(deepest, "top"));
    }

    private static Archive above(Archive used, String name) throws PackageException {
        return Archive.of(name, files(name, used.info().name() + " = \"*\""), List.of(used));
    }

    private static SortedMap<String, byte[]> files(String name, String dependency) {
        return new TreeMap<>(
                Map.of(Manifest.FILE, (ManifestText.fresh(name) + dependency).getBytes(StandardCharsets.UTF_8)));
    }

    private static void assertRefused(String said, Executable work) {
        String message = assertThrows(PackageException.class, work).getMessage();
        assertTrue(message.contains(said), message);
    }
}
