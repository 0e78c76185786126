package org.linkwork.packages;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.packages.internal.Repacking;

/** Damages archives, manifests and locks. Each is read or refused in words, and a refusal changes nothing. */
class MutationTest extends Projects {
    private static final List<String> INSERTS = List.of(
            "[",
            "]",
            "[[package]]",
            "{",
            "}",
            "\"",
            "'''",
            "=",
            ".",
            ",",
            "#",
            "\n",
            "\\u0000",
            "\\",
            "..",
            "/",
            "-",
            "*",
            "1",
            "99999999999999999999",
            "true",
            "1979-05-27",
            "é",
            "\u0000");

    private final Random random = new Random(Long.getLong("linkwork.seed", 1));
    private final int rounds = Integer.getInteger("linkwork.rounds", 1);

    @Test
    void everyMutationOfAnArchiveIsRefused() throws IOException {
        byte[] sound = Files.readAllBytes(packed("hoist", "1.0.0", packed("gears", "1.0.0")));
        Project crane = project("crane", "0.1.0");
        Map<Path, String> before = snapshot(crane.root());
        for (int i = 0; i < 1000 * rounds; i++) {
            byte[] mutant = Arrays.copyOf(sound, i % 4 == 0 ? random.nextInt(sound.length) : sound.length);
            if (i % 4 != 0) {
                mutant[random.nextInt(mutant.length)] ^= (byte) (1 + random.nextInt(255));
            }
            Path file = Files.write(folder.resolve("mutant"), mutant);
            assertThrows(PackageException.class, () -> add(crane, file), "mutant " + i);
        }
        assertEquals(before, snapshot(crane.root()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"linkwork.toml", "linkwork.lock"})
    void noMutationOfAProjectsFilesBreaksTheReader(String name) throws IOException {
        Project crane = project("crane", "0.1.0", packed("hoist", "1.0.0", packed("gears", "1.0.0")));
        Path file = crane.root().resolve(name);
        String sound = Files.readString(file);
        for (int i = 0; i < 100 * rounds; i++) {
            String mutant = mutated(sound);
            Files.writeString(file, mutant);
            assertReadOrRefused(crane::packages, mutant);
            assertReadOrRefused(crane::pack, mutant);
        }
    }

    /** With its checksums in order, such an archive gets past the zip reader. */
    @Test
    void noMutationOfAPackedManifestBreaksTheReader() throws IOException {
        Path hoist = packed("hoist", "1.0.0", packed("gears", "1.0.0"));
        byte[] sound = Files.readAllBytes(hoist);
        Project crane = project("crane", "0.1.0");
        Map<Path, String> before = snapshot(crane.root());
        for (int i = 0; i < 60 * rounds; i++) {
            Files.write(hoist, Repacking.withManifest(sound, this::mutated));
            try {
                crane.remove(crane.add(hoist.toString(), Optional.empty()).name());
                before = snapshot(crane.root());
            } catch (PackageException refusal) {
                assertPlain(refusal);
                assertEquals(before, snapshot(crane.root()), refusal.getMessage());
            }
        }
    }

    private String mutated(String text) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 20));
        String put =
                switch (random.nextInt(3)) {
                    case 0 -> "";
                    case 1 -> text.substring(from, to).repeat(2);
                    default -> INSERTS.get(random.nextInt(INSERTS.size()));
                };
        return text.substring(0, from) + put + text.substring(to);
    }

    private static void assertReadOrRefused(Executable reading, String mutant) {
        assertDoesNotThrow(
                () -> {
                    try {
                        reading.execute();
                    } catch (PackageException refusal) {
                        assertPlain(refusal);
                    }
                },
                mutant);
    }

    private static void assertPlain(PackageException refusal) {
        assertFalse(refusal.getMessage().matches("(?s).*(Exception|\\bnull\\b|EOF).*"), refusal.getMessage());
    }
}
