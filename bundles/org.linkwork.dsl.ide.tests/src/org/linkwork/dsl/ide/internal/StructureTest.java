package org.linkwork.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.linkwork.dsl.ide.internal.Sample.SERVICES;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.TextRegion;
import org.junit.jupiter.api.Test;

class StructureTest {
    @Test
    void theOutlineSurvivesABrokenLine() {
        List<OutlineNode> outline =
                SERVICES.outline(Sample.changed("(20 mm, 35 mm)", "(20 mm,").snapshot());
        assertEquals(
                List.of("Wiper", "r", "A", "D", "B", "C", "crank", "coupler", "rocker", "drive"),
                outline.stream()
                        .flatMap(OutlineNode::withDescendants)
                        .map(OutlineNode::name)
                        .toList());
    }

    @Test
    void foldsBlocksAndRunsOfComments() {
        Snapshot snapshot = Sample.of("// one\n// two\n\n// alone\nmechanism M {\n  link a { }\n}\n")
                .snapshot();
        assertEquals(
                List.of("// one\n// two", "mechanism M {\n  link a { }\n}"),
                SERVICES.folds(snapshot).stream()
                        .map(fold -> snapshot.text(new TextRegion(fold.getOffset(), fold.getLength())))
                        .toList());
    }

    @Test
    void foldsNeitherOneLongLineNorCommentsBehindCode() {
        String line = "mechanism M { " + "link a /* c */, ".repeat(5_000) + "} // one\nparam x = 1 // two\n";
        assertEquals(List.of(), SERVICES.folds(Sample.of(line).snapshot()));
    }

    @Test
    void coloursAWordByItsMeaning() {
        Snapshot snapshot = Sample.of("mechanism m {\n  param link = 1 m\n  link pin { length = link }\n}")
                .snapshot();
        assertEquals(
                "KEYWORD MODEL KEYWORD PARAMETER NUMBER UNIT KEYWORD ELEMENT PROPERTY PARAMETER",
                SERVICES.names(snapshot).stream()
                        .map(span -> span.sort().name())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void formatKeepsLineEnds() {
        Snapshot snapshot = Sample.of("mechanism M{\r\nparam r=1 mm\r\n}").snapshot();
        assertEquals(
                "mechanism M {\r\n  param r = 1 mm\r\n}\r\n",
                Texts.apply(snapshot.text(), SERVICES.format(snapshot).orElseThrow()));
        assertEquals(Optional.empty(), SERVICES.format(snapshot.withText("mechanism M{")));
    }

    @Test
    void togglesComments() {
        String text = "  a\r\n\r\n    b\r\nc";
        String commented = Texts.apply(text, Comments.toggle(text, 3, text.indexOf('c') - 3));
        assertEquals("  // a\r\n\r\n  //   b\r\nc", commented);
        assertEquals(text, Texts.apply(commented, Comments.toggle(commented, 0, commented.indexOf('c'))));
    }

    @Test
    void everyServiceAnswersInAMangledText() {
        Random random = new Random(3);
        String whole = "import \"x.mech\"\n"
                + Sample.withLine("expect C.x[1 deg] = max(r, 2 mm) within 1 mm")
                        .snapshot()
                        .text()
                + "mechanism N = Wiper(r = 1 mm) {\n  place p = Wiper(r = r) for i from 1 to 2 { join A = A }\n}\n";
        for (int trial = 0; trial < Integer.getInteger("linkwork.trials", 60); trial++) {
            int cut = random.nextInt(whole.length());
            String tail =
                    random.nextInt(4) == 0 ? "" : whole.substring(Math.min(whole.length(), cut + random.nextInt(12)));
            Snapshot snapshot = Sample.of(whole.substring(0, cut) + " {}(),.=\"[".charAt(random.nextInt(10)) + tail)
                    .snapshot();
            String text = snapshot.text();
            assertDoesNotThrow(
                    () -> {
                        SERVICES.proposals(snapshot, cut);
                        SERVICES.proposals(snapshot, cut + 1);
                        SERVICES.describe(snapshot, Math.max(0, cut - 1));
                        SERVICES.fixes(snapshot, 0, text.length()).forEach(fix -> fix.preview(text));
                        SERVICES.outline(snapshot);
                        SERVICES.folds(snapshot);
                        SERVICES.names(snapshot);
                    },
                    text);
        }
    }
}
