package org.linkwork.packages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest extends Projects {
    @Test
    void theSameSourcesGiveTheSameBytes() throws IOException {
        Project gears = project("gears", "1.0.0");
        Path first = gears.root().resolve("first.mechpkg");
        gears.pack().write(first);
        Files.setLastModifiedTime(gears.root().resolve("part.mech"), FileTime.fromMillis(0));
        Files.writeString(gears.root().resolve(".notes.md"), "private");
        gears.pack().write(folder.resolve("second"));
        assertArrayEquals(Files.readAllBytes(first), Files.readAllBytes(folder.resolve("second")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../out.mech",
                "/out.mech",
                "a/../../out.mech",
                "a\\..\\out.mech",
                "C:out.mech",
                "run.sh",
                "nul.mech"
            })
    void anEntryThatDoesNotBelongIsRefused(String name) throws IOException {
        Project crane = project("crane", "0.1.0");
        Path zip = zip(name, 1);
        Map<Path, String> before = snapshot(folder);
        assertTrue(assertThrows(PackageException.class, () -> add(crane, zip))
                .getMessage()
                .contains("holds '" + name + "'"));
        assertEquals(before, snapshot(folder));
    }

    @Test
    void aPackageThatUnpacksTooLargeIsRefused() throws IOException {
        Project crane = project("crane", "0.1.0");
        Path zip = zip("zeros.csv", 65);
        assertTrue(assertThrows(PackageException.class, () -> add(crane, zip))
                .getMessage()
                .contains("limit of 64 MiB"));
    }

    @Test
    void aLinkIsNotPacked() throws IOException {
        Project gears = project("gears", "1.0.0");
        Files.createSymbolicLink(gears.root().resolve("data.csv"), Files.writeString(folder.resolve("outside"), "1"));
        assertTrue(
                assertThrows(PackageException.class, gears::pack).getMessage().contains("data.csv is a link"));
    }

    private Path zip(String name, int mebibytes) throws IOException {
        Path file = folder.resolve("odd.mechpkg");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(name));
            for (int i = 0; i < mebibytes; i++) {
                zip.write(new byte[1024 * 1024]);
            }
        }
        return file;
    }
}
