package org.linkwork.dsl;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.linkwork.core.report.Figure;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.export.CheckedFile;
import org.linkwork.export.CsvDrawing;
import org.linkwork.export.CsvResults;
import org.linkwork.export.Drawing;
import org.linkwork.export.DxfDrawing;
import org.linkwork.export.HtmlReport;
import org.linkwork.export.JsonResults;
import org.linkwork.export.Position;
import org.linkwork.export.Readings;
import org.linkwork.export.SvgDrawing;
import org.linkwork.export.TextResults;

/** All that the exporters write of a document, run together. */
final class Exports {
    private static final int STEPS = 7;

    private Exports() {}

    /** Text, JSON and CSV; the main figure and each outline to cut as SVG, DXF and CSV. */
    static String of(MechDocument document) throws IOException {
        StringWriter out = new StringWriter();
        JsonResults json = new JsonResults(out);
        for (Study study : document.studies()) {
            out.write(TextResults.of(study, Position.START, true));
            Readings readings = Readings.whole(study, Position.START, STEPS);
            json.add(readings);
            new CsvResults(out, false).add(readings);
            for (Figure figure : study.report().figures()) {
                if (figure.use() == Figure.Use.MAIN || figure.use() == Figure.Use.PROFILE) {
                    out.write(drawn(Drawing.of(study, figure)));
                }
            }
        }
        json.finish(document.findings());
        return out.toString();
    }

    static String page(MechDocument document) {
        return HtmlReport.of(List.of(new CheckedFile("test.mech", document.studies(), document.findings())));
    }

    private static String drawn(Drawing drawing) throws IOException {
        boolean toScale = drawing.figure().start().isToScale();
        return SvgDrawing.of(drawing) + (toScale ? DxfDrawing.of(drawing) + CsvDrawing.of(drawing) : "");
    }
}
