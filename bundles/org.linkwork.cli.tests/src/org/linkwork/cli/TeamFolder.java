package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A test with a library, acme, and a project that may use it, plant. */
abstract class TeamFolder extends ModelFolder {
    /** Writes acme's manifest and its one model, a pump with a 30 mm crank and a 50 mm rod. */
    void library(String version) throws IOException {
        write("acme/linkwork.toml", "[package]\nname = \"acme\"\nversion = \"" + version + "\"\n");
        write("acme/pump.mech", pumpWith("expect P.x.max = 80 mm"));
    }

    /** Makes plant, which uses the pump with a 14 mm crank. */
    void project() throws IOException {
        succeeds("new", path("plant"));
        write("plant/main.mech", "import \"acme/pump.mech\"\nmechanism Feed = Pump(r = 14 mm)\n");
    }

    String pack(String file) {
        succeeds("pack", path("acme"), "-o", path(file));
        return path(file);
    }

    /** Commits and tags acme, and gives its URL. */
    String release(String tag) throws Exception {
        commit("acme");
        git("acme", "tag", tag);
        return folder.resolve("acme").toUri().toString();
    }

    void commit(String project) throws Exception {
        git(project, "init", "-q");
        git(project, "add", "-A");
        git(project, "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-qm", "Release");
    }

    void git(String within, String... arguments) throws Exception {
        execute(within, List.of("git"), arguments);
    }

    /** Runs the command line as a process of its own, which alone can have another current folder. */
    void linkworkIn(String within, String... arguments) throws Exception {
        execute(within, Run.program(), arguments);
    }

    void edit(String file, String old, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertTrue(text.contains(old), text);
        write(file, text.replace(old, replacement));
    }

    /** Every file below a folder, with its bytes. */
    Map<Path, String> snapshot(String name) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(file, Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
            }
        }
        return files;
    }

    static Run succeeds(String... arguments) {
        Run run = Run.of(arguments);
        assertEquals(0, run.status(), run.err());
        return run;
    }

    static void fails(int status, String message, String... arguments) {
        Run run = Run.of(arguments);
        assertEquals(status, run.status(), run.err());
        assertTrue(run.err().contains(message), run.err());
    }

    private void execute(String within, List<String> program, String... arguments) throws Exception {
        Run run = Run.process(folder.resolve(within), program, arguments);
        assertEquals(0, run.status(), run.err());
    }
}
