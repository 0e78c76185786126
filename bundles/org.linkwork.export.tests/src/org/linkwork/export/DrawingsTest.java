package org.linkwork.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.study.Study;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class DrawingsTest {
    private final Study crank = Studies.crank();
    private final Drawing profile = Drawing.of(crank, crank.report().figures().get(1));
    private final CheckedFile file = new CheckedFile("a.mech", List.of(crank), List.of());

    @Test
    void aSketchKeepsLabelsAsText() throws Exception {
        Element svg = parse(
                SvgDrawing.of(Drawing.of(crank, crank.report().mainFigure().orElseThrow())));
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertTrue(svg.getTextContent().contains("<script>alert(1)</script>&"));
        assertEquals("link crank", first(svg, "polygon").getAttribute("data-element"));
    }

    @Test
    void aProfileIsTrueSizeInSvg() throws Exception {
        Element svg = parse(SvgDrawing.of(profile));
        assertEquals("50mm", svg.getAttribute("width"));
        assertEquals("-15 -25.0005 50 30.0005", svg.getAttribute("viewBox"));
        assertEquals("-10,0 30,0 0,-20.0005", first(svg, "polygon").getAttribute("points"));
    }

    @Test
    void aProfileIsOneClosedPolylineInDxf() {
        String groups = DxfDrawing.of(profile).replace('\n', ' ');
        assertTrue(groups.contains("9 $INSUNITS 70 4 "), groups);
        assertTrue(
                groups.endsWith(
                        "0 POLYLINE 8 BODY 66 1 10 0 20 0 30 0 70 1 0 VERTEX 8 BODY 10 -10 20 0 30 0 "
                                + "0 VERTEX 8 BODY 10 30 20 0 30 0 0 VERTEX 8 BODY 10 0 20 20.0005 30 0 0 SEQEND 8 BODY 0 ENDSEC 0 EOF "),
                groups);
    }

    @Test
    void aProfileClosesInCsv() throws IOException {
        assertEquals("x [m],y [m]\n-0.01,0.0\n0.03,0.0\n0.0,0.0200005\n-0.01,0.0\n", CsvDrawing.of(profile));
    }

    @Test
    void theReportIsSelfContainedAndKeepsTextAsText() {
        String page = HtmlReport.of(List.of(file));
        assertEquals(2, page.split("<script").length, "only the page's own script");
        assertFalse(page.matches("(?s).*(src|href)=\"(?!data:|#).*"));
        assertTrue(page.contains("<span class=\"failed\">failed</span>"));
        assertTrue(page.contains("<img alt=\"Travel\""));
        assertTrue(page.contains("rotate(-90)"), "the crank is written once and turned");
    }

    @Test
    void aDrawingOfVeryManyPartsStandsStillInTheReport() {
        Domain turn = Domain.cycle("input", Measure.ANGLE, 0, 2 * Math.PI);
        Study swarm =
                Studies.of(new ReportBuilder().add(Figure.moving("sketch", "Swarm", Figure.Use.MAIN, turn, angle -> {
                    SceneBuilder scene = new SceneBuilder();
                    IntStream.rangeClosed(0, 20_000).forEach(i -> scene.circle(Vec2.polar(1, angle + i), 0.1));
                    return scene.build();
                })));
        String page = HtmlReport.of(List.of(new CheckedFile("a.mech", List.of(swarm), List.of())));
        assertEquals(20_001, page.split("<circle").length - 1);
        assertFalse(page.contains("<button"));
        assertTrue(page.contains("stands at its start"));
    }

    @Test
    void aFailedRequireFailsItsJUnitCase() throws Exception {
        JUnitReport report = new JUnitReport();
        report.add(file);
        Element suite = first(parse(report.finish()), "testsuite");
        assertEquals("2 1", suite.getAttribute("tests") + " " + suite.getAttribute("failures"));
        assertEquals(
                "require A.x.max < 4 cm", ((Element) first(suite, "failure").getParentNode()).getAttribute("name"));
    }

    private static Element first(Element parent, String tag) {
        return (Element) parent.getElementsByTagName(tag).item(0);
    }

    private static Element parse(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }
}
