package org.linkwork.export;

import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.Shape;
import org.linkwork.export.internal.Decimals;
import org.linkwork.export.internal.Outlines;

/** A drawing as an ASCII DXF of release 12, which every CAD and CAM program reads: true size, in millimetres. */
public final class DxfDrawing {
    private static final String MILLIMETRES = "4";

    private final StringBuilder dxf = new StringBuilder();

    private DxfDrawing() {}

    /** Paths become polylines and circles stay circles, on a layer named after their ink. */
    public static String of(Drawing drawing) {
        return new DxfDrawing().write(drawing);
    }

    private String write(Drawing drawing) {
        Scene scene = drawing.scene();
        group(999, drawing.title().replaceAll("[^ -~]", "?"));
        group(0, "SECTION").group(2, "HEADER");
        group(9, "$ACADVER").group(1, "AC1009").group(9, "$INSUNITS").group(70, MILLIMETRES);
        group(0, "ENDSEC").group(0, "SECTION").group(2, "ENTITIES");
        Outlines.of(scene).forEach(this::polyline);
        for (Shape.Circle circle : Outlines.circles(scene)) {
            group(0, "CIRCLE").group(8, circle.ink().name()).point(circle.centre());
            group(40, Decimals.millimetres(circle.radius()));
        }
        group(0, "ENDSEC").group(0, "EOF");
        return dxf.toString();
    }

    private void polyline(Outlines.Outline outline) {
        String layer = outline.ink().name();
        group(0, "POLYLINE").group(8, layer).group(66, "1").point(Vec2.ZERO).group(70, outline.isClosed() ? "1" : "0");
        outline.points().forEach(point -> group(0, "VERTEX").group(8, layer).point(point));
        group(0, "SEQEND").group(8, layer);
    }

    private DxfDrawing point(Vec2 point) {
        return group(10, Decimals.millimetres(point.x()))
                .group(20, Decimals.millimetres(point.y()))
                .group(30, "0");
    }

    private DxfDrawing group(int code, String value) {
        dxf.append(code).append('\n').append(value).append('\n');
        return this;
    }
}
