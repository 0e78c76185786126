package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest extends ModelFolder {
    private static final Path DOCS = Run.ROOT.resolve("docs");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#\\s]+)");

    @Test
    void theReferenceIsCurrent() throws IOException {
        String cure = "run ./linkwork reference -o docs/reference";
        assertEquals(0, Run.of("reference", "-o", folder.toString()).status());
        List<Path> made = pages(folder).stream().map(Path::getFileName).toList();
        assertEquals(
                made,
                pages(DOCS.resolve("reference")).stream().map(Path::getFileName).toList(),
                cure);
        for (Path name : made) {
            assertEquals(
                    Files.readAllLines(folder.resolve(name)),
                    Files.readAllLines(DOCS.resolve("reference").resolve(name)),
                    cure);
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<Path> pages = new ArrayList<>(pages(DOCS));
        pages.add(Run.ROOT.resolve("README.md"));
        for (Path page : pages) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertTrue(
                            Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1)));
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(Run.ROOT.resolve("README.md"));
        for (Path page : pages(DOCS)) {
            assertTrue(
                    !page.getParent().equals(DOCS) || readme.contains("(docs/" + page.getFileName() + ")"),
                    page.toString());
        }
    }

    @Test
    void theDiagnosticsHoldTheCodesOfEveryKind() {
        String page = Run.of("reference", "diagnostics").out();
        for (String code : List.of("missing-unit", "unknown-name", "cannot-assemble", "cam-undercut")) {
            assertTrue(page.contains("| `" + code + "` |"), code);
        }
    }

    @Test
    void everyCommandIsDescribed() throws IOException {
        String page = Files.readString(DOCS.resolve("command-line.md"));
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+) ")
                .matcher(Run.of("--help").out())
                .results()
                .map(found -> found.group(1))
                .toList();
        assertTrue(commands.contains("analyze"), commands.toString());
        commands.forEach(command -> assertTrue(page.contains("`" + command), command));
    }

    private static List<Path> pages(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(file -> file.toString().endsWith(".md")).sorted().toList();
        }
    }
}
