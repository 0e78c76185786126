package org.linkwork.export;

import java.util.stream.Collectors;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.internal.paint.Sketcher;
import org.linkwork.core.internal.paint.Viewport;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Figure;
import org.linkwork.core.scene.Scene;
import org.linkwork.export.internal.Decimals;
import org.linkwork.export.internal.Markup;
import org.linkwork.export.internal.Outlines;
import org.linkwork.export.internal.svg.Sheet;
import org.linkwork.export.internal.svg.SvgPainter;

/** A drawing as an SVG file: a sketch fitted to the page, or for a profile the bare outline at true size. */
public final class SvgDrawing {
    /** Clear space around a profile, in metres. */
    private static final double PROFILE_MARGIN = 0.005;

    private SvgDrawing() {}

    public static String of(Drawing drawing) {
        return drawing.figure().use() == Figure.Use.PROFILE ? trueSize(drawing) : sketch(drawing);
    }

    private static String sketch(Drawing drawing) {
        Scene scene = drawing.scene();
        Viewport view = Sheet.fitting(scene.bounds());
        Markup svg = Markup.xml();
        SvgPainter painter = new SvgPainter(svg);
        painter.open(view.width(), view.height(), drawing.title());
        painter.paint(new Sketcher().sketch(scene, view));
        if (scene.isToScale()) {
            painter.paint(Sheet.scaleBar(view, drawing.study().units().unit(Measure.LENGTH)));
        }
        return svg.element("text", drawing.title(), "x", "14", "y", "22", "fill", "#555")
                .finish();
    }

    /** One user unit is a millimetre, and the model's origin is the file's. */
    private static String trueSize(Drawing drawing) {
        Scene scene = drawing.scene();
        Bounds box = scene.bounds().grown(PROFILE_MARGIN);
        String width = Decimals.millimetres(box.width());
        String height = Decimals.millimetres(box.height());
        String corner = Decimals.millimetres(box.minX()) + " " + Decimals.millimetres(-box.maxY());
        Markup svg = Markup.xml()
                .open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", width + "mm", "height", height + "mm")
                .attributes("viewBox", corner + " " + width + " " + height)
                .attributes("fill", "none", "stroke", "black", "stroke-width", "0.1")
                .element("title", drawing.title())
                .line();
        for (Outlines.Outline outline : Outlines.of(scene)) {
            String points = outline.points().stream()
                    .map(point -> Decimals.millimetres(point.x()) + "," + Decimals.millimetres(-point.y()))
                    .collect(Collectors.joining(" "));
            svg.empty(outline.isClosed() ? "polygon" : "polyline", "points", points)
                    .line();
        }
        for (var circle : Outlines.circles(scene)) {
            svg.empty("circle", "cx", Decimals.millimetres(circle.centre().x()))
                    .attributes("cy", Decimals.millimetres(-circle.centre().y()))
                    .attributes("r", Decimals.millimetres(circle.radius()))
                    .line();
        }
        return svg.finish();
    }
}
