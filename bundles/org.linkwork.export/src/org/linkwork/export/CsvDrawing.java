package org.linkwork.export;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.export.internal.Outlines;

/** The points of a drawing's outlines as CSV, in metres. A closed outline ends on its first point. */
public final class CsvDrawing {
    private CsvDrawing() {}

    /** With several outlines, a third column numbers them. */
    public static String of(Drawing drawing) throws IOException {
        StringWriter out = new StringWriter();
        CsvRows rows = new CsvRows(out);
        List<Outlines.Outline> outlines = Outlines.of(drawing.scene());
        boolean numbered = outlines.size() > 1;
        rows.text(CsvRows.heading("x", Measure.LENGTH)).text(CsvRows.heading("y", Measure.LENGTH));
        rows.row(numbered ? List.of("outline") : List.of());
        for (int n = 0; n < outlines.size(); n++) {
            List<Vec2> points = outlines.get(n).points();
            for (int i = 0; i < points.size() + (outlines.get(n).isClosed() ? 1 : 0); i++) {
                Vec2 point = points.get(i % points.size());
                rows.number(point.x()).number(point.y()).row(numbered ? List.of(Integer.toString(n + 1)) : List.of());
            }
        }
        return out.toString();
    }
}
