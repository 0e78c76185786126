package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.linkwork.core.diagnostic.Severity;
import org.linkwork.core.study.Study;
import org.linkwork.core.study.Verdict;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.packages.Project;

/** Each model of the standard package, over the whole of its ranges, against the closed forms in a file beside this. */
class StandardModelsTest {
    private static final int TRIES = Integer.getInteger("linkwork.tries", 4);
    private static final Path FORMS =
            Run.ROOT.resolve("bundles/org.linkwork.cli.tests/src/org/linkwork/cli/closed-forms.txt");

    @Test
    void theyAreTidyDocumentedAndFreeOfWarnings() throws IOException {
        for (MechDocument document : documents()) {
            assertEquals(List.of(), document.findings());
            assertEquals(document.text(), document.formatted().orElseThrow());
            for (Study study : document.studies()) {
                assertFalse(study.documentation().isBlank(), study.name());
                study.parameters()
                        .forEach(each -> assertFalse(each.documentation().isBlank(), each.name()));
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> theyMatchTheirClosedForms() throws IOException {
        return documents().stream().flatMap(document -> document.studies().stream()
                .map(study -> DynamicTest.dynamicTest(study.name(), () -> tryOut(document.file(), study))));
    }

    private static void tryOut(Path file, Study standard) throws IOException {
        String forms = formsOf(standard.name());
        Random random = new Random(standard.name().hashCode());
        for (int i = 0; i < TRIES; i++) {
            String text = "import \"std/" + file.getFileName() + "\"\n"
                    + RandomInstance.of(standard.kind(), standard.name(), standard.source(), forms, random);
            MechDocument document = Mech.standard().parse(Path.of("tried.mech"), text);
            // A model's own requires, such as even planets, do not hold for every choice.
            List<String> faults = document.findings().stream()
                    .filter(found -> found.severity() == Severity.ERROR)
                    .filter(found -> !found.code().equals("require-failed"))
                    .map(found -> found.location().line() + ": " + found.message())
                    .toList();
            assertEquals(List.of(), faults, text);
            long held = document.studies().get(0).verdicts().stream()
                    .filter(Verdict::holds)
                    .count();
            assertTrue(
                    held
                            >= forms.lines()
                                    .filter(line -> line.startsWith("  expect"))
                                    .count(),
                    text);
        }
    }

    private static String formsOf(String model) throws IOException {
        return Pattern.compile("(?m)^" + model + "\\R((  .*\\R)+)")
                .matcher(Files.readString(FORMS))
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(model + " has no closed forms"))
                .group(1);
    }

    private static List<MechDocument> documents() throws IOException {
        List<MechDocument> documents = new ArrayList<>();
        try (Stream<Path> files =
                Files.list(Project.resolver().folder("std", Run.ROOT).orElseThrow())) {
            for (Path file : files.sorted().toList()) {
                documents.add(Mech.standard().load(file));
            }
        }
        return documents;
    }
}
