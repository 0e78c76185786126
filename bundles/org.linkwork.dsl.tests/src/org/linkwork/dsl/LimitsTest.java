package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.linkwork.core.io.TextFile;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.internal.Limits;

/** What is too large is refused with one plain error. */
class LimitsTest {
    static Stream<String> tooLarge() {
        return Stream.of(
                "param a = " + "(".repeat(10_000) + "1" + ")".repeat(10_000),
                "param a = " + "[".repeat(10_000),
                "param a = 1" + " + 1".repeat(10_000),
                "param a = " + "-".repeat(10_000) + "1",
                "param a = 2" + "^2".repeat(10_000),
                "param a = b" + ".c".repeat(10_000),
                "/**/".repeat(Limits.TOKENS + 1),
                "mechanism M {" + " a {".repeat(10_000),
                chain(150, "param p%d = p%d") + "param p150 = 1",
                "param p40 = [1, 1]\n" + chain(40, "param p%1$d = [p%2$d, p%2$d]"),
                "param p40 = input\n" + chain(40, "param p%1$d = p%2$d + p%2$d"),
                Texts.fourBar("torque on rocker { value = [" + chain(361, "(%d deg, %d N*m),") + "] }")
                        .replace("start = 60 deg", "from = 0 deg, to = 60 rev"),
                Texts.fourBar("gravity = (0, 1e300 m/s^2)"),
                Texts.fourBar("gravity = (0, 1e-300 m/s^2)"),
                chain(Limits.MODELS + 1, "mechanism M%d {}"),
                "mechanism L {\n" + chain(100, "ground G%d at (0, 0)") + "}\nmechanism M { place a = L for i from 0 to "
                        + Limits.ELEMENTS / 100 + " }",
                "mechanism L {}\nmechanism M { place a = L for i from 1 to 1e9 }",
                "mechanism L {}\n" + chain(400, "mechanism M%d { place a = L for i from 1 to 5000 }"),
                chain(2001, "param p%d = 1") + chain(Limits.MODELS, "mechanism M%d {}"),
                "mechanism L {\n" + chain(201, "param p%d = 1") + "}\nmechanism M { place a = L for i from 1 to 5000 }",
                "mechanism M40 {}\nmechanism M0 { place a = M1 for i from 1 to 100 }\nmechanism M1 { place a = M40 for i from 1 to 100 }");
    }

    private static String chain(int length, String link) {
        return IntStream.range(0, length)
                .mapToObj(i -> link.formatted(i, i + 1) + "\n")
                .collect(Collectors.joining());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooLarge")
    void refuses(String text) {
        assertEquals(1, Collections.frequency(Texts.errorCodes(Texts.parse(text)), "limit-exceeded"));
    }

    /** Each makes a text whose measure is the number given. */
    static Stream<Arguments> edges() {
        return Stream.of(
                edge(Limits.NESTING, "nested", n -> "param a = " + "(".repeat(n) + "1" + ")".repeat(n)),
                edge(
                        Limits.NESTING,
                        "nested",
                        n -> chain(n, "mechanism M%d { place a = M%d }") + "mechanism M" + n + " {}"),
                edge(Limits.OPERATORS, "operators", n -> "param a = 1" + " + 1".repeat(n)),
                edge(Limits.CHAIN, "need the next", n -> chain(n, "param p%d = p%d") + "param p" + n + " = 1"),
                edge(
                        Limits.CHAIN,
                        "instances",
                        n -> chain(n - 1, "mechanism M%d = M%d") + "mechanism M" + (n - 1) + " {}"),
                edge(Limits.MODELS, "models", n -> chain(n, "mechanism M%d {}")),
                edge(
                        Limits.INSTANCES,
                        "copies",
                        n -> "mechanism L {}\nmechanism M { place a = L for i from 1 to " + n + " }"),
                edge(
                        Limits.VALUES / 1000 - 1,
                        "numbers",
                        n -> "param a = [" + "1, ".repeat(999) + "]\nparam b = [" + "a, ".repeat(n) + "]"));
    }

    private static Arguments edge(int limit, String named, IntFunction<String> text) {
        return Arguments.of(limit, named, text);
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("edges")
    void takesTheLimitAndRefusesOneMore(int limit, String named, IntFunction<String> text) {
        assertEquals("", refusals(Texts.parse(text.apply(limit))));
        String refusals = refusals(Texts.parse(text.apply(limit + 1)));
        assertTrue(refusals.contains(named), refusals);
    }

    private static String refusals(MechDocument document) {
        return Texts.render(document.findings().stream()
                .filter(found -> found.code().equals("limit-exceeded"))
                .toList());
    }

    @Test
    void takesAFileOfTheLargestSizeAndNoLarger(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.mech"), "/".repeat(TextFile.LARGEST));
        assertEquals(List.of(), Mech.standard().load(file).modelNames());
        Files.writeString(file, "/", StandardOpenOption.APPEND);
        assertEquals(
                "it is larger than the limit of 4 MiB",
                assertThrows(IOException.class, () -> Mech.standard().load(file))
                        .getMessage());
    }

    @Test
    void takesTheMostImportsAndNoMore() {
        Mech mech = Mech.standard().withOpenTexts(file -> Optional.of(""));
        Path file = Path.of("m.mech");
        assertEquals(
                List.of(),
                mech.parse(file, chain(Limits.IMPORTS, "import \"f%d.mech\"")).findings());
        assertEquals(
                List.of("limit-exceeded"),
                Texts.errorCodes(mech.parse(file, chain(Limits.IMPORTS + 1, "import \"f%d.mech\""))));
    }

    @Test
    void countsTheWordsOfAllImportsTogether() {
        Mech mech = Mech.standard()
                .withOpenTexts(file -> Optional.of("/**/".repeat(file.endsWith("a.mech") ? 2 : Limits.TOKENS - 1)));
        String said = Texts.render(mech.parse(Path.of("m.mech"), "import \"a.mech\"\nimport \"b.mech\"")
                .findings());
        assertTrue(said.contains("\"b.mech\": the imports have more than " + Limits.TOKENS), said);
    }

    @Test
    void findingsOnOneLineShareItsText() {
        List<Finding> findings = Texts.parse(Texts.fourBar("require r < 0, require r = 0")).findings().stream()
                .filter(Finding::isError)
                .toList();
        assertSame(
                findings.get(0).location().sourceLine(),
                findings.get(1).location().sourceLine());
    }

    @Test
    void aTableIsReadOnceForAllCallsOfIt() {
        AtomicInteger reads = new AtomicInteger();
        Mech mech = Mech.standard().withOpenTexts(file -> Optional.of("a (deg),f (N)\n0," + reads.incrementAndGet()));
        assertEquals(
                List.of(),
                mech.parse(Path.of("m.mech"), chain(3, "param t%d = csv(\"t.csv\")"))
                        .findings());
        assertEquals(1, reads.get());
    }

    @Test
    void refusesATableOfTooManyRows(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "a (deg),f (N)\n" + chain(Limits.TABLE_ROWS + 1, "%d,%d"));
        assertEquals(
                List.of("limit-exceeded"),
                Texts.errorCodes(Mech.standard().parse(folder.resolve("m.mech"), "param t = csv(\"t.csv\")")));
    }

    @Test
    void theManualStatesTheLimitsOfTheLanguage() throws IOException {
        String page = Files.readString(Texts.root().resolve("docs/limits.md")).replace(",", "");
        IntStream.of(
                        Limits.TOKENS,
                        Limits.NESTING,
                        Limits.OPERATORS,
                        Limits.FORMULA_STEPS,
                        Limits.VALUES,
                        Limits.TABLE_ROWS,
                        Limits.ELEMENTS,
                        Limits.INSTANCES,
                        Limits.MODELS,
                        Limits.FILE_ELEMENTS,
                        Limits.FILE_STATEMENTS,
                        Limits.IMPORTS,
                        Limits.CHAIN,
                        Limits.FINDINGS)
                .forEach(limit -> assertTrue(page.contains("| " + limit + " |"), "docs/limits.md lacks " + limit));
    }

    @Test
    void aLongTableIsNoLongFormula() {
        assertEquals(
                List.of(),
                Texts.parse("param t = [" + "(-1 deg, 2 * 3 N), ".repeat(1000) + "]")
                        .findings());
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        List<Finding> findings = Texts.parse(chain(1000, "param p%d = 1 q%d")).findings();
        assertEquals(Limits.FINDINGS + 1, findings.size());
        assertEquals("more-findings", findings.get(Limits.FINDINGS).code());
    }
}
