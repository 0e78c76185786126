package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Broken inputs beside the exact findings the user sees. In a file under {@code pinned}, "====" starts a case and names
 * it, and "----" separates its text from its findings.
 */
class DiagnosticsTest {
    @TestFactory
    Stream<DynamicTest> pinned() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : Texts.files(Texts.root().resolve("bundles/org.linkwork.dsl.tests/pinned"), ".txt")) {
            String cases = Files.readString(file).replace("\r\n", "\n");
            for (String pinned : cases.substring("==== ".length()).split("(?m)^==== ")) {
                String[] parts = pinned.split("\n", 2);
                String[] sides = parts[1].split("(?m)^----\n", 2);
                tests.add(DynamicTest.dynamicTest(
                        file.getFileName() + ": " + parts[0],
                        () -> assertEquals(
                                sides[1].strip(),
                                Texts.render(Texts.parse(sides[0]).findings()).strip())));
            }
        }
        assertFalse(tests.isEmpty());
        return tests.stream();
    }
}
