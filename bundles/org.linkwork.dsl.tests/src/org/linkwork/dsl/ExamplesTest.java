package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.diagnostic.Severity;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.study.Study;
import org.linkwork.core.study.Verdict;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;

/** Every model the project shows is a test: the examples, each kind's template, and the manual's. */
class ExamplesTest {
    private static final Pattern MODEL_BLOCK = Pattern.compile("(?ms)^```mech\\R(.*?)^```");

    @TestFactory
    Stream<DynamicTest> examples() throws IOException {
        Path folder = Texts.root().resolve("dsl-examples");
        List<Path> files = Texts.files(folder, ".mech");
        assertFalse(files.isEmpty());
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(folder.relativize(file).toString(), () -> {
                    MechDocument document = Mech.standard().load(file);
                    check(document, file.toString());
                    assertEquals(document.text(), document.formatted().orElseThrow(), file + " is not formatted");
                }));
    }

    @TestFactory
    Stream<DynamicTest> templates() {
        return Mech.kinds().stream()
                .map(kind -> DynamicTest.dynamicTest(kind.title(), () -> {
                    MechDocument document = Texts.parse(kind.template());
                    check(document, "the template of " + kind.title());
                    assertEquals(
                            "",
                            Texts.render(document.findings().stream()
                                    .filter(found -> found.severity() != Severity.INFO)
                                    .toList()));
                    assertTrue(document.studies().stream().anyMatch(study -> kindOf(study) == kind));
                    assertEquals(
                            kind.template().strip(),
                            document.formatted().orElseThrow().strip());
                }));
    }

    @TestFactory
    Stream<DynamicTest> manual() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path place :
                List.of(Texts.root().resolve("README.md"), Texts.root().resolve("docs"))) {
            pages.addAll(Files.exists(place) ? Texts.files(place, ".md") : List.of());
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            MODEL_BLOCK.matcher(text).results().forEach(block -> {
                String name = page.getFileName() + ", line "
                        + (text.substring(0, block.start()).lines().count() + 1);
                Path beside = page.resolveSibling("block.mech");
                tests.add(DynamicTest.dynamicTest(
                        name, () -> check(Mech.standard().parse(beside, block.group(1)), name)));
            });
        }
        return tests.stream();
    }

    @Test
    void eachCodeHasOneSeverityAndMeaning() {
        Map<String, Set<Code>> byId = Stream.concat(
                        Mech.codes().stream(), Mech.kinds().stream().flatMap(kind -> kind.codes().stream()))
                .collect(Collectors.groupingBy(Code::id, Collectors.toSet()));
        assertEquals(
                List.of(),
                byId.values().stream().filter(codes -> codes.size() > 1).toList());
    }

    private static void check(MechDocument document, String name) {
        assertEquals("", Texts.render(Texts.errors(document)), name);
        assertEquals(
                document.modelNames(),
                document.studies().stream().map(Study::name).toList(),
                name);
        for (Study study : document.studies()) {
            String where = name + ", " + study.name();
            assertTrue(study.verdicts().stream().allMatch(Verdict::holds), where);
            checkDeclared(study, where);
            for (Figure figure : study.report().figures()) {
                assertNotNull(figure.start(), where + ", " + figure.name());
            }
            study.report()
                    .mainFigure()
                    .ifPresent(main -> assertFalse(main.start().shapes().isEmpty(), where + " draws nothing"));
        }
        String formatted = document.formatted().orElseThrow();
        assertEquals(
                Optional.of(formatted),
                Mech.standard().parse(document.file(), formatted).formatted(),
                name);
    }

    /** The manual is generated from what a kind declares, so a report may hold nothing else. */
    private static void checkDeclared(Study study, String where) {
        MachineKind kind = kindOf(study);
        Set<String> patterns = kind.results().stream().map(ResultKey::pattern).collect(Collectors.toSet());
        List<String> results = study.report().results().stream()
                .map(result -> result.key().pattern())
                .filter(pattern -> !patterns.contains(pattern))
                .distinct()
                .toList();
        assertEquals(List.of(), results, where + " has results that its kind does not declare");
        List<Code> codes = study.report().diagnostics().stream()
                .map(Diagnostic::code)
                .filter(code -> !kind.codes().contains(code) && !Mech.codes().contains(code))
                .toList();
        assertEquals(List.of(), codes, where + " has diagnostics that its kind does not declare");
    }

    private static MachineKind kindOf(Study study) {
        return Mech.kinds().stream()
                .filter(kind -> kind.schema().kind().equals(study.kind())
                        && kind.variant().equals(study.variant()))
                .findFirst()
                .orElseThrow();
    }
}
