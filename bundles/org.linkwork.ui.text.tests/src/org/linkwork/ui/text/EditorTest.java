package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.linkwork.ui.text.Bench.FOUR_BAR;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.linkwork.ui.text.internal.refactor.ReferencesView;

class EditorTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void anErrorComesAndGoesAsOneTypes() throws CoreException {
        Typist typist = bench.open(FOUR_BAR).select("80 mm").type("80").checked();
        assertEquals(List.of("80"), typist.underlined());
        assertEquals(List.of(), typist.type(" mm").checked().underlined());
    }

    @Test
    void aMarkerComesAndGoesWithASave() throws CoreException {
        IFile file = bench.write("wiper.mech", FOUR_BAR);
        Typist typist = bench.open(file).select("80 mm").type("80 kg").save();
        assertEquals(List.of("wrong-dimension"), Bench.codes(file));
        assertEquals(List.of("80 kg"), typist.checked().underlined());
        assertEquals(List.of(), typist.select("kg").type("mm").checked().underlined());
        typist.save();
        assertEquals(List.of(), Bench.codes(file));
    }

    @Test
    void takesCompletions() throws CoreException {
        Typist typist = bench.open(FOUR_BAR).after("80 mm").type(", ma").complete("mass");
        typist.type("2 ").complete("kg");
        assertEquals(FOUR_BAR.replace("80 mm", "80 mm, mass = 2 kg"), typist.text());
    }

    @Test
    void tabStepsThroughTheBlanksOfAnElement() throws CoreException {
        Typist typist = bench.open(FOUR_BAR)
                .after("75 mm)")
                .type("\npi")
                .complete("pin")
                .type("E\t5\t6");
        assertEquals(FOUR_BAR.replace("75 mm)", "75 mm)\n  pin E at (5 mm, 6 mm)"), typist.text());
    }

    @Test
    void appliesAQuickFixAndUndoesIt() throws CoreException {
        String faulty = FOUR_BAR.replace("(130 mm, 75 mm)", "(130, 75)");
        Typist typist = bench.open(faulty).after("pin C").quickFix("Add the unit mm");
        assertEquals(FOUR_BAR, typist.text());
        assertEquals(faulty, typist.undo().text());
    }

    @Test
    void closesBracketsAndTypesOverThem() throws CoreException {
        Typist typist = bench.open("cam C {\n  x = \n}").after("x = ");
        assertEquals("cam C {\n  x = [(1)]\n}", typist.type("[(1").text());
        assertEquals(
                "cam C {\n  x = [(1), (2)] // (\n}", typist.type("), (2)] // (").text());
        assertEquals(
                "cam C {\n  x = [(1), (2)] // (\n}",
                typist.after("2").type("[\b").text());
        assertEquals(
                "cam C {\n  x = [((1)), (2)] // (\n}",
                typist.after("[(").type("(").after("1").type(")").text());
    }

    @Test
    void closesATableOfSeveralLinesOnce() throws CoreException {
        Typist typist = bench.open("cam C {\n  x = \n}").after("x = ").type("[\n(1, 2)\n] // end");
        assertEquals("cam C {\n  x = [\n    (1, 2)\n  ] // end\n}", typist.text());
    }

    @Test
    void indentsAndClosesBlocks() throws CoreException {
        Typist typist = bench.open("// cam\r\n").after("\r\n").type("cam C {\ndwell {\nover = 1 deg");
        assertEquals("// cam\r\ncam C {\r\n  dwell {\r\n    over = 1 deg\r\n  }\r\n}", typist.text());
        String closed = typist.text();
        assertEquals(closed + " // end", typist.type("\n}\n} // end").text());
    }

    @Test
    void formatsAndTogglesComments() throws CoreException {
        Typist typist = bench.open("mechanism M{\nparam r=1 mm\n}\n").run("format");
        assertEquals("mechanism M {\n  param r = 1 mm\n}\n", typist.text());
        assertEquals(
                "mechanism M {\n  // param r = 1 mm\n}\n",
                typist.after("param").run("toggleComment").text());
        assertEquals("mechanism M{\nparam r=1 mm\n}\n", typist.undo().undo().text());
    }

    @Test
    void coloursFromTheTheme() throws CoreException {
        Typist typist = bench.open(FOUR_BAR);
        assertColour(typist, "link", "keyword");
        assertColour(typist, "r }", "parameter");
        typist.after("Wiper {").type(" /*");
        assertColour(typist, "drive", "comment");
        typist.type("*/");
        assertColour(typist, "drive", "keyword");
    }

    @Test
    void leavesAVeryLongLinePlain() throws CoreException {
        Typist typist = bench.open("param x = [" + "1, ".repeat(1000) + "1]\nparam y = 2");
        assertColour(typist, "param y", "keyword");
        assertEquals(
                List.of(),
                Stream.of(typist.viewer.getTextWidget().getStyleRanges(0, 3000))
                        .filter(style -> style.foreground != null)
                        .toList());
    }

    @Test
    void aFoldStaysShutWhileOneTypesElsewhere() throws CoreException {
        Typist typist = bench.open(FOUR_BAR + "// end");
        typist.viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
        typist.after("// end").type("ing").checked();
        assertEquals(
                "mechanism Wiper {\n// ending", typist.viewer.getTextWidget().getText());
    }

    @Test
    void theOutlineFollowsTextAndCaret() throws CoreException {
        Typist typist = bench.open(FOUR_BAR);
        ContentOutline outline = (ContentOutline) Bench.page().showView(IPageLayout.ID_OUTLINE);
        Tree tree = (Tree) outline.getCurrentPage().getControl();
        typist.select("coupler").type("rod").checked();
        Bench.await(
                "the outline",
                () -> Stream.of(tree.getSelection()).map(TreeItem::getText).anyMatch(text -> text.startsWith("rod ")));
        assertEquals(9, tree.getItem(0).getItemCount());
    }

    @Test
    void opensADeclarationInAnotherFile() throws CoreException {
        bench.write("wiper.mech", FOUR_BAR);
        bench.open(bench.write("car.mech", Bench.CAR)).after("Wiper(").run("openDeclaration");
        var selection = ((ITextEditor) Bench.page().getActiveEditor())
                .getSelectionProvider()
                .getSelection();
        assertEquals("wiper.mech", Bench.page().getActiveEditor().getTitle());
        assertEquals(FOUR_BAR.indexOf("r = 40"), ((org.eclipse.jface.text.ITextSelection) selection).getOffset());
    }

    @Test
    void showsAValueAtTheCaret() throws CoreException {
        bench.open(FOUR_BAR).after("length = r").viewer.doOperation(ProjectionViewer.INFORMATION);
        Bench.await("the pop-up", () -> Typist.controls(StyledText.class)
                .anyMatch(shown -> shown.getText().equals("param r = 40 mm")));
    }

    @Test
    void listsReferences() throws CoreException {
        bench.write("car.mech", Bench.CAR);
        bench.open(FOUR_BAR).after("param r").run("findReferences");
        Bench.await("the view", () -> Bench.page().findView(ReferencesView.ID) != null);
        var view = (ReferencesView) Bench.page().findView(ReferencesView.ID);
        assertEquals("'r': 3 places in 2 files", view.getContentDescription());
        Bench.page().hideView(view);
    }

    private static void assertColour(Typist typist, String part, String name) {
        assertEquals(
                JFaceResources.getColorRegistry().get("org.linkwork.ui.text.colour." + name),
                typist.viewer
                        .getTextWidget()
                        .getStyleRangeAtOffset(typist.text().indexOf(part))
                        .foreground);
    }
}
