package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.api.Mech;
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
