package org.linkwork.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GitTest extends Projects {
    @Test
    void aTagGivesTheSameArchiveAsItsFolder() throws Exception {
        Project gears = project("gears", "1.9.0", packed("teeth", "1.0.0"));
        PackageInfo first = gears.pack().info();
        String url = release(gears, "v1.9.0");
        Path manifest = gears.root().resolve("linkwork.toml");
        Files.writeString(manifest, Files.readString(manifest).replace("1.9.0", "1.10.0"));
        release(gears, "v1.10.0");
        Project crane = project("crane", "0.1.0");
        assertEquals("1.10.0", crane.add(url, Optional.empty()).version());
        assertEquals(first, crane.add(url + "#v1.9.0", Optional.empty()));
        assertTrue(assertThrows(PackageException.class, () -> crane.add(url, Optional.of("v3")))
                .getMessage()
                .contains("v3"));
    }

    @Test
    void aManifestFromGitCannotReadOutsideItsRepository() throws Exception {
        Project gears = project("gears", "1.0.0", packed("teeth", "1.0.0"));
        Files.delete(gears.root().resolve("linkwork.lock"));
        String url = release(gears, "v1.0.0");
        Project crane = project("crane", "0.1.0");
        assertTrue(assertThrows(PackageException.class, () -> crane.add(url, Optional.empty()))
                .getMessage()
                .contains("outside its repository"));
    }

    private static String release(Project project, String tag) throws Exception {
        for (String step : List.of("init -q", "add -A", "commit -qm release", "tag " + tag)) {
            List<String> command =
                    new ArrayList<>(List.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.org"));
            command.addAll(List.of(step.split(" ")));
            assertEquals(
                    0,
                    new ProcessBuilder(command)
                            .directory(project.root().toFile())
                            .start()
                            .waitFor(),
                    step);
        }
        return project.root().toUri().toString();
    }
}
