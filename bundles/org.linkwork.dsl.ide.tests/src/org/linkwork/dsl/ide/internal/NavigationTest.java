package org.linkwork.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linkwork.dsl.ide.internal.Sample.SERVICES;
import static org.linkwork.dsl.ide.internal.Sample.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;

class NavigationTest {
    private static final String CAR = """
            import "wiper.mech"
            mechanism Rear = Wiper(r = 35 mm) {
              output swing = rocker.angle.range // of the rocker
            }
            """;

    @TempDir
    Path folder;

    private Path wiper;
    private Path car;

    @BeforeEach
    void writeFiles() throws IOException {
        wiper = Files.writeString(folder.resolve("wiper.mech"), Sample.FOUR_BAR);
        car = Files.writeString(folder.resolve("my car.mech"), CAR);
        Files.writeString(folder.resolve("unrelated.mech"), Sample.FOUR_BAR + "broken {");
    }

    @ParameterizedTest
    @CsvSource({"Wiper(, 2", "r = 35, 4", "rocker., 11", "wiper.mech, 1"})
    void goesToTheDeclarationInAnotherFile(String use, int line) {
        Sample sample = Sample.in(car, CAR.replace(use, "|" + use));
        Location target = SERVICES.declaration(sample.snapshot(), sample.caret())
                .orElseThrow()
                .target();
        assertEquals(wiper + ":" + line, target.file() + ":" + target.line());
    }

    @Test
    void findsReferencesInFilesThatAreNotOpen() {
        Sample sample = Sample.in(wiper, Sample.FOUR_BAR.replace("param r", "param |r"));
        List<String> places = SERVICES.references(sample.snapshot(), sample.caret()).stream()
                .map(place -> Path.of(place.file()).getFileName() + ":" + place.line())
                .toList();
        assertEquals(List.of("wiper.mech:4", "wiper.mech:9", "wiper.mech:10", "my car.mech:2"), places);
    }

    @Test
    void renamesAnElementInResultsButNotInComments() throws Refusal {
        Map<Path, String> texts = renamed(Sample.in(car, CAR.replace("= rocker", "= |rocker")), "Schwinge_ü");
        assertEquals(
                Map.of(
                        wiper,
                        Sample.FOUR_BAR.replace("rocker", "Schwinge_ü"),
                        car,
                        CAR.replace("rocker.", "Schwinge_ü.")),
                texts);
    }

    @Test
    void renamesAModel() throws Refusal {
        Map<Path, String> texts = renamed(Sample.in(wiper, Sample.FOUR_BAR.replace("Wiper", "|Wiper")), "Arm");
        assertEquals(CAR.replace("Wiper", "Arm"), texts.get(car));
    }

    @ParameterizedTest
    @ValueSource(strings = {"crank", "frame", "2nd", "two words", "a.b", ""})
    void refusesANameThatIsTakenOrIsNone(String name) {
        Sample sample = Sample.in(wiper, Sample.FOUR_BAR.replace("rocker", "|rocker"));
        assertThrows(Refusal.class, () -> renamed(sample, name));
    }

    @Test
    void refusesToCaptureAnotherName() {
        Sample sample = Sample.of(
                "param d = 80 mm\n" + Sample.FOUR_BAR.replace("80 mm", "d").replace("param r", "param |r"));
        assertThrows(Refusal.class, () -> renamed(sample, "d"));
    }

    @Test
    void refusesANameThatWouldBeReadAsAUnit() {
        Sample sample = Sample.of("param |n = 2\nparam a = 40 mm/n\n");
        assertThrows(Refusal.class, () -> renamed(sample, "s"));
    }

    @Test
    void refusesWhileAnImporterIsBroken() throws IOException {
        Files.writeString(car, CAR.replace("35 mm)", "35 mm"));
        Sample sample = Sample.in(wiper, Sample.FOUR_BAR.replace("rocker", "|rocker"));
        assertHolds(assertThrows(Refusal.class, () -> renamed(sample, "arm")).getMessage(), "my car.mech");
    }

    @Test
    void aFaultInAnImportIsShownAtItsUse() {
        Finding fault = Sample.in(car, CAR.replace("35 mm", "-1 mm"))
                .snapshot()
                .problems()
                .get(0);
        assertEquals(
                car + ":2", fault.location().file() + ":" + fault.location().line());
        assertHolds(String.join("\n", Problems.lines(fault)), "wiper.mech:9");
    }

    @Test
    void reachesIntoAPackageButDoesNotChangeIt() throws IOException {
        String head = "import \"std/linkages.mech\"\n";
        assertTrue(Sample.in(car, "import \"std/|").labels().contains("std/linkages.mech"));
        assertTrue(Sample.in(car, head + "mechanism M = |").labels().contains("FourBar"));
        Sample sample = Sample.in(car, head + "mechanism M = |FourBar");
        Location target = SERVICES.declaration(sample.snapshot(), sample.caret())
                .orElseThrow()
                .target();
        assertTrue(Files.readString(Path.of(target.file())).startsWith("FourBar {", target.offset()));
        assertHolds(assertThrows(Refusal.class, () -> renamed(sample, "Mine")).getMessage(), "package");
    }

    @Test
    void writesOutAShortJoinWhoseNameMeansTwoPins() throws Refusal {
        String host = "mechanism M {\n  ground A at (0 mm, 0 mm)\n  place w = Wiper { join A }\n}\n";
        Path file = folder.resolve("both.mech");
        assertHolds(
                renamed(Sample.in(file, Sample.FOUR_BAR + host.replace("ground A", "ground |A")), "O")
                        .get(file),
                "join A = O }");
        assertHolds(
                renamed(Sample.in(file, Sample.FOUR_BAR.replace("ground A", "ground |A") + host), "O")
                        .get(file),
                "join O = A }");
    }

    private static Map<Path, String> renamed(Sample sample, String name) throws Refusal {
        return SERVICES.renaming(sample.snapshot(), sample.caret()).to(name).stream()
                .collect(Collectors.toMap(FileEdits::file, file -> Texts.apply(file.text(), file.edits())));
    }
}
