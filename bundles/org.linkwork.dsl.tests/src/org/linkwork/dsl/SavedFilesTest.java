package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.dsl.internal.Catalogue;

/** A file gives the same result however it was saved. */
class SavedFilesTest {
    private static final String PLAIN = Texts.fourBar("// café\nparam längd = 2 * r\noutput x = C.x[30°] + längd");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void inAnyEncoding(String charset, boolean marked) throws IOException {
        Path file = folder.resolve("my model.mech");
        Files.write(file, ((marked ? "\uFEFF" : "") + PLAIN).getBytes(Charset.forName(charset)));
        assertSameResult(Mech.standard().load(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n\n", " \t\n"})
    void withAnyLineEnds(String lineEnd) {
        assertSameResult(Texts.parse(PLAIN.strip().replace("\n", lineEnd)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", "\u00A0", "\u202F", "\u2009", " \u200B"})
    void withAnySpaces(String space) {
        assertSameResult(Texts.parse("\uFEFF" + PLAIN.replace(" ", space)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"длина", "長さ", "θ₁", "طول", "लंबाई", "𝐿"})
    void withNamesInAnyScript(String name) {
        assertSameResult(Texts.parse(PLAIN.replace("längd", name).replace("coupler", name)));
    }

    @Test
    void aMixOfEncodingsIsRefusedWithItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("mixed.mech"), "// größe\n");
        Files.write(file, "// 30°".getBytes(Charset.forName("windows-1252")), StandardOpenOption.APPEND);
        IOException refusal =
                assertThrows(IOException.class, () -> Mech.standard().load(file));
        assertEquals("it is in UTF-8, but line 2 holds a character in another encoding", refusal.getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "120 RPM, 120 rpm",
        "5 Nm, 5 N*m",
        "5 N·m, 5 N*m",
        "60 degrees, 60 deg",
        "40 millimetres, 0.04 m",
        "3 Ns/m, 3 kg/s",
        "−9.81\u00A0m/s², -9.81 m/s^2",
        "5 µm, 0.005 mm",
        "40mm*2, 80 mm"
    })
    void quantitiesAsTheyArePastedOrTyped(String written, String plain) {
        assertEquals(Mech.quantity(plain).dimension(), Mech.quantity(written).dimension());
        assertEquals(1, Mech.quantity(written).si() / Mech.quantity(plain).si(), 1e-15);
    }

    @Test
    void withAnAccentComposedEitherWay() {
        assertSameResult(Texts.parse(PLAIN.replaceFirst("längd", "la\u0308ngd")));
    }

    @Test
    void withATypesettersLigatures() {
        String text =
                "mechanism M { ground O at (0, 0), link lift(O)\nspring S on lift { stiffness = 2 N*m/rad }\noutput k = S.stiffness }\n"
                        + Catalogue.kinds("flywheel").get(0).template();
        MechDocument pasted = Texts.parse(text.replaceFirst("stiff", "stiﬀ").replace("fl", "ﬂ"));
        assertEquals("flywheel", Texts.sound(pasted).kind());
        assertEquals(2, Texts.number(pasted.study("M").orElseThrow(), "k"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u000B", "\u0085", "\u2028", "\u2029"})
    void aLineThatASoftBreakHidesInACommentGetsAWarning(String soft) {
        assertEquals(
                List.of("hidden-line-break"),
                Texts.parse("// load" + soft + " param a = 1").findings().stream()
                        .map(Finding::code)
                        .toList());
        assertEquals(
                List.of(),
                Texts.parse("// one" + soft + " // two" + soft + "\nparam a = 1")
                        .findings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"30,5mm | write 30.5 for", "1,050.5 mm | write 1050.5 for"})
    void aCommaInAnArgumentIsExplained(String text, String hint) {
        String said =
                assertThrows(UsageException.class, () -> Mech.quantity(text)).getMessage();
        assertTrue(said.contains("decimal comma") && said.contains(hint), said);
    }

    @Test
    void placesCountLinesAndCharacters() {
        Location place = Texts.parse("// one\r\nparam a = 1\rparam 𝐿 = b")
                .findings()
                .get(0)
                .location();
        assertEquals(List.of(3, 11, "param 𝐿 = b"), List.of(place.line(), place.column(), place.sourceLine()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "// nothing", "\uFEFF"})
    void anEmptyFileIsFine(String text) {
        MechDocument document = Texts.parse(text);
        assertEquals(List.of(), document.findings());
        assertEquals(text.strip(), document.formatted().orElseThrow().strip());
    }

    private static void assertSameResult(MechDocument document) {
        assertEquals(Texts.pinC(0.04, Math.PI / 6).x() + 0.08, Texts.number(Texts.sound(document), "x"), 1e-12);
    }
}
