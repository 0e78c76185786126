package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.dsl.internal.Document;
import org.linkwork.dsl.internal.symbol.Symbols;
import org.linkwork.dsl.mech.MechFile;

/** Each occurrence is written as its text, "=" for a declaration or ">" for a use, and the line that declares it. */
class SymbolsTest {
    private static String onLine(int line, String text) {
        MechFile root = ((Document) Texts.parse(text)).root();
        return Symbols.in(root).stream()
                .filter(found -> text.substring(0, found.offset() + 1).lines().count() == line)
                .map(found -> text.substring(found.offset(), found.offset() + found.length())
                        + (found.isDeclaration() ? "=" : ">")
                        + found.symbol().span().location().line())
                .collect(Collectors.joining(" "));
    }

    @Test
    void findsDeclarationsAndReferences() {
        assertEquals("crank=7 A>3 B>5 r>2", onLine(7, Texts.fourBar("")));
        assertEquals("crank>7", onLine(10, Texts.fourBar("")));
    }

    @Test
    void findsElementsInResultsButNotInWords() {
        assertEquals(
                "C>6 r>2 rocker>9", onLine(11, Texts.fourBar("require transmission.C.min * r > rocker.angle.max")));
        assertEquals("", onLine(11, Texts.fourBar("expect grashof.type = crank-rocker")));
    }

    @Test
    void tellsAParameterFromItsNamesake() {
        assertEquals(
                "a=12 rocker>11 rocker>9",
                onLine(12, Texts.fourBar("param rocker = 2\noutput a = rocker * rocker.angle")));
    }

    @Test
    void followsInstancesPlacementsAndOtherModels() {
        String text = Texts.fourBar("")
                + "mechanism W {\nplace leg = FourBar(r = i * FourBar.r) for i from 1 to 2 { join A = leg[1].D }\noutput o = leg2.C.x\n}";
        assertEquals("leg=14 FourBar>1 r>2 i>14 FourBar>1 r>2 i=14 A>3 leg>14 D>4", onLine(14, text));
        assertEquals("o=15 leg>14 C>6", onLine(15, text));
    }

    @Test
    void aStrayFirstLineLeavesTheRestOfTheFile() {
        assertEquals("crank=8 A>4 B>6 r>3", onLine(8, "x = 1\n" + Texts.fourBar("")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "link extra(A, ",
                "link extra(A B) { length = r }",
                "pin E at (1 mm,",
                "length 4 mm",
                "output x = C.",
                "4 +"
            })
    void aHalfTypedLineLeavesTheRestOfTheModel(String broken) {
        assertEquals("o=12 C>6 r>2", onLine(12, Texts.fourBar(broken + "\noutput o = C.x + r")));
    }
}
