package org.linkwork.workbench.internal.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualPagesTest {
    private static final Pattern LINK = Pattern.compile("(?:href|src)=\"(file:[^\"#]*|(?=#))(?:#([^\"]*))?\"");

    @Test
    void thePagesAreLaidOutAndEveryLinkLeadsSomewhere(@TempDir Path folder) throws IOException {
        Path site = folder.resolve("my manual");
        new ManualPages(Path.of(System.getProperty("linkwork.root")).normalize(), site).write();
        String contents = Files.readString(site.resolve("README.html"));
        assertTrue(
                contents.contains("<table>")
                        && contents.contains(
                                site.resolve("docs/tutorial.html").toUri().toString()),
                contents);
        try (Stream<Path> files = Files.walk(site)) {
            for (Path page : files.filter(Files::isRegularFile).toList()) {
                assertLinksLead(page);
            }
        }
    }

    private static void assertLinksLead(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : Path.of(URI.create(link.group(1)));
            boolean isThere = Files.exists(target)
                    && (link.group(2) == null || Files.readString(target).contains("id=\"" + link.group(2) + "\""));
            assertTrue(isThere, link.group() + " in " + page);
        }
    }
}
