package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linkwork.ui.text.Bench.FOUR_BAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.xtext.util.ReplaceRegion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Study;
import org.linkwork.ui.text.SessionListener.Change;

class SessionTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void keepsTheLastGoodStudyWhileTheTextIsBroken() throws CoreException {
        Typist typist = bench.open(FOUR_BAR);
        Study good = typist.session.study().orElseThrow();
        typist.select("mechanism Wiper").type("(").checked();
        assertTrue(typist.session.isStale());
        assertSame(good, typist.session.study().orElseThrow());
        typist.select("(").type("mechanism Arm").checked();
        assertFalse(typist.session.isStale());
        assertEquals(
                List.of("Arm"),
                typist.session.state().shown().stream().map(Study::name).toList());
    }

    @Test
    void publishesOnlyTheLatestText() throws CoreException {
        Typist typist = bench.open(FOUR_BAR);
        List<String> texts = new ArrayList<>();
        typist.session.addListener((session, changes) -> {
            if (changes.contains(Change.STATE)) {
                texts.add(session.state().text());
            }
        });
        typist.after("r = 40").type(".125").checked();
        assertEquals(List.of(FOUR_BAR.replace("r = 40", "r = 40.125")), texts);
    }

    @Test
    void linksCaretAndSelection() throws CoreException {
        Typist typist =
                bench.open(FOUR_BAR + "mechanism Rear = Wiper(r = 35 mm)\n").after("coupler(B");
        Bench.await("the selection", () -> typist.session.selection().equals(Set.of(Site.of("link coupler"))));
        typist.session.select(Set.of(Site.of("pin B"), Site.of("pin B").at("at")));
        typist.session.select(Set.of(Site.of("pin C")));
        assertEquals(FOUR_BAR.indexOf("pin C"), typist.viewer.getSelectedRange().x);
        typist.session.setInput(OptionalDouble.of(1));
        typist.after("Rear");
        Bench.await(
                "the other model",
                () -> typist.session.study().orElseThrow().name().equals("Rear"));
        assertEquals(OptionalDouble.empty(), typist.session.input());
    }

    @Test
    void overridesAndPreviewsChangeNoText() throws CoreException {
        Typist typist = bench.open(FOUR_BAR);
        typist.session.setOverrides(Map.of("r", Quantity.of(0.03, Measure.LENGTH)));
        assertEquals(0.03, crankRadius(typist), 1e-9);
        typist.session.setOverrides(Map.of());
        typist.session.preview(List.of(new ReplaceRegion(FOUR_BAR.indexOf("40 mm"), 2, "25")));
        assertEquals(0.025, crankRadius(typist), 1e-9);
        typist.session.preview(List.of());
        assertEquals(0.04, crankRadius(typist), 1e-9);
        assertFalse(typist.editor.isDirty());
    }

    @Test
    void editsAreOneStepOfUndo() throws CoreException {
        Typist typist = bench.open(FOUR_BAR).after("Wiper").type("s");
        String typed = typist.text();
        assertTrue(typist.session.apply(
                List.of(new ReplaceRegion(typed.indexOf("80 mm"), 2, "85"), new ReplaceRegion(0, 0, "// note\n"))));
        assertEquals("// note\n" + typed.replace("80 mm", "85 mm"), typist.text());
        assertEquals(typed, typist.undo().text());
    }

    @Test
    void followsAnImportInAnotherEditorAndOnDisk() throws CoreException {
        Typist wiper = bench.open(FOUR_BAR);
        ModelSession car = bench.open(bench.write("car.mech", Bench.CAR)).session;
        wiper.select("Wiper").type("Arm");
        Bench.await("the unsaved change", () -> car.state().hasErrors());
        Bench.page().closeEditor(wiper.editor, false);
        Bench.await("the change to be dropped", () -> !car.state().hasErrors());
        bench.write("wiper.mech", "");
        Bench.await("the change on disk", () -> car.state().hasErrors());
    }

    private static double crankRadius(Typist typist) {
        return ((Series) typist.checked()
                        .session
                        .study()
                        .orElseThrow()
                        .find("B.x")
                        .orElseThrow())
                .max()
                .value();
    }
}
