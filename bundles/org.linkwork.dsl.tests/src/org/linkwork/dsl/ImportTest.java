package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.io.PackageResolver;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Study;
import org.linkwork.core.study.Verdict;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;

class ImportTest {
    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void makeProject() throws IOException {
        project = folder.resolve("project");
        write("project/linkwork.toml", "[package]\nname = \"p\"\nversion = \"1.0.0\"\n");
        write(
                "project/parts/four-bar.mech",
                "param scale = 2\n" + Texts.fourBar("require r < 50 mm\nexpect B.x.max = 40 mm"));
    }

    @Test
    void anInstanceTakesNewValuesAndKeepsTheRequires() {
        MechDocument document = parse(
                "import \"parts/four-bar.mech\"\nmechanism Wiper = FourBar(r = 22.5 mm * scale) { output d = 2 * r }");
        Study study = Texts.sound(document);
        assertEquals(List.of("Wiper"), document.modelNames());
        assertEquals(Texts.pinC(0.045, Math.PI / 3).x(), Texts.number(study, "C.x"), 1e-12);
        assertEquals(0.09, Texts.number(study, "d"), 1e-15);
        assertEquals(
                List.of("require r < 50 mm"),
                study.verdicts().stream().map(Verdict::text).toList());
        assertEquals(Set.of(project.resolve("parts/four-bar.mech")), document.dependencies());
    }

    @Test
    void theOutermostValueWins() {
        MechDocument document = parse(
                "import \"parts/four-bar.mech\"\nparam r = 10 mm\nmechanism A = FourBar(r = 3 * r)\nmechanism B = A(r = 2 * r)");
        assertEquals(
                0.03,
                Texts.series(document.study("A").orElseThrow(), "B.x").max().value(),
                1e-12);
        assertEquals(0.02, Texts.series(Texts.sound(document), "B.x").max().value(), 1e-12);
    }

    @Test
    void anErrorInAUsedModelPointsAtItsLineAndAtTheUse() {
        assertEquals(
                """
                four-bar.mech:8:31: error[out-of-range]: 'length' must be above 0 mm, not -1 mm
                  main.mech:2:19: used here, by Wiper
                """,
                Texts.render(parse("import \"parts/four-bar.mech\"\nmechanism Wiper = FourBar(r = -1 mm)")
                        .findings()));
    }

    @Test
    void aSyntaxErrorInAnImportIsReportedOnce() throws IOException {
        write("project/broken.mech", "mechanism Broken {\n  param r = \n}");
        assertEquals(
                """
                broken.mech:2:11: error[syntax-error]: a value is missing after '='
                  hint: the form is: param r = 40 mm, or with a range: param r = 40 mm from 30 mm to 45 mm
                  main.mech:1:8: imported here
                """,
                Texts.render(parse("import \"broken.mech\"\nmechanism A = Broken(r = 1)\nparam p = Broken.r + q")
                        .findings()));
    }

    @Test
    void aMissingImportHasNoFollowOnErrors() {
        MechDocument document = parse("import \"parts/fourbar.mech\"\nmechanism Wiper = FourBar(r = scale)");
        assertEquals("""
                main.mech:1:8: error[bad-import]: cannot import "parts/fourbar.mech": there is no such file
                  hint: did you mean 'parts/four-bar.mech'?
                """, Texts.render(document.findings()));
        assertEquals(Set.of(project.resolve("parts/fourbar.mech")), document.dependencies());
    }

    @Test
    void aCircleOfImportsIsRefused() throws IOException {
        write("project/main.mech", "import \"b.mech\"");
        write("project/b.mech", "import \"main.mech\"");
        assertEquals(
                """
                main.mech:1:8: error[import-cycle]: the imports go in a circle: main.mech imports b.mech imports main.mech
                  hint: move what they share into a file of its own
                  b.mech:1:8: the circle closes here
                """,
                Texts.render(Mech.standard().load(project.resolve("main.mech")).findings()));
    }

    @Test
    void twoModelsOfOneNameClashButOneFileMayComeTwice() throws IOException {
        assertEquals(
                List.of("name-clash"), Texts.errorCodes(parse("import \"parts/four-bar.mech\"\n" + Texts.fourBar(""))));
        write("project/other.mech", "import \"parts/../parts/four-bar.mech\"");
        Texts.sound(parse("import \"parts/four-bar.mech\"\nimport \"other.mech\"\nmechanism A = FourBar"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside.mech",
                "parts/../../outside.mech",
                "..\\outside.mech",
                "link.mech",
                "/outside.mech",
                "acme/../outside.mech"
            })
    void noPathLeavesTheProjectOrPackage(String path) throws IOException {
        Files.createSymbolicLink(project.resolve("link.mech"), write("outside.mech", ""));
        assertEquals(
                List.of("outside-project"),
                Texts.errorCodes(withPackage().parse(project.resolve("main.mech"), "import \"" + path + "\"")));
    }

    @Test
    void aPackageIsFoundByItsName() throws IOException {
        write("store/hoist.mech", Texts.fourBar(""));
        Study study = Texts.sound(
                withPackage().parse(project.resolve("main.mech"), "import \"acme/hoist.mech\"\nmechanism A = FourBar"));
        assertEquals(0.04, Texts.series(study, "B.x").max().value(), 1e-12);
    }

    @Test
    void anUnsavedTextComesBeforeTheDisk() {
        Map<Path, String> open =
                Map.of(project.resolve("parts/four-bar.mech"), Texts.fourBar("").replace("r = 40", "r = 35"));
        MechDocument document = Mech.standard()
                .withOpenTexts(path -> Optional.ofNullable(open.get(path)))
                .parse(project.resolve("main.mech"), "import \"parts/four-bar.mech\"\nmechanism A = FourBar");
        assertEquals(0.035, Texts.series(Texts.sound(document), "B.x").max().value(), 1e-12);
    }

    @TestFactory
    Stream<DynamicTest> everyKindHasInstances() {
        return Mech.kinds().stream()
                .map(kind -> DynamicTest.dynamicTest(kind.title(), () -> {
                    Study base = Texts.sound(kind.template());
                    Study copy =
                            Texts.sound(kind.template() + "\n" + base.kind() + " Duplicate = " + base.name() + "()");
                    assertEquals(List.of("Duplicate", base.variant()), List.of(copy.name(), copy.variant()));
                    assertEquals(plainResults(base), plainResults(copy));
                }));
    }

    private static List<Result> plainResults(Study study) {
        return study.results().stream()
                .filter(result -> !(result instanceof Series))
                .toList();
    }

    private Mech withPackage() {
        return Mech.standard().withPackages(new PackageResolver() {
            @Override
            public Optional<Path> folder(String name, Path importer) {
                return Optional.of(folder.resolve("store")).filter(store -> name.equals("acme"));
            }

            @Override
            public List<String> names(Path importer) {
                return List.of("acme");
            }
        });
    }

    private MechDocument parse(String text) {
        return Mech.standard().parse(project.resolve("main.mech"), text);
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
