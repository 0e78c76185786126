package org.linkwork.export.internal.svg;

import java.util.List;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.paint.Primitive;
import org.linkwork.core.internal.paint.Viewport;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.scene.Ink;

/** The page a figure is drawn on: shaped to fit it, with a scale bar in one corner. Sizes are pixels. */
public final class Sheet {
    private static final double WIDEST = 860;
    private static final double NARROWEST = 480;
    private static final double TALLEST = 640;
    private static final double TILE_WIDTH = 520;
    private static final double TILE_HEIGHT = 420;
    private static final double MARGIN = 72;
    private static final double EDGE = 18;
    private static final double LONGEST_SCALE_BAR = 130;
    private static final Primitive.Pen PEN = new Primitive.Pen(Site.MODEL, Ink.FRAME, 1, false, Primitive.Fill.NONE);

    private Sheet() {}

    /** A small page of fixed size, for one of several figures side by side. */
    public static Viewport tile(Bounds world) {
        return Viewport.fitting(world, TILE_WIDTH, TILE_HEIGHT, MARGIN);
    }

    public static Viewport fitting(Bounds world) {
        Viewport full = Viewport.fitting(world, WIDEST, TALLEST, MARGIN);
        return full.resized(
                Math.max(NARROWEST, Math.rint(world.width() * full.scale() + 2 * MARGIN)),
                Math.rint(world.height() * full.scale() + 2 * MARGIN));
    }

    public static List<Primitive> scaleBar(Viewport view, Unit unit) {
        double metres = unit.toSi(Viewport.roundStep(unit.fromSi(LONGEST_SCALE_BAR / view.scale())));
        Vec2 right = new Vec2(view.width() - EDGE, view.height() - EDGE);
        Vec2 left = right.minus(new Vec2(metres * view.scale(), 0));
        Vec2 tick = new Vec2(0, -5);
        return List.of(
                new Primitive.Line(PEN, List.of(left.plus(tick), left, right, right.plus(tick)), false),
                new Primitive.Text(PEN, left.towards(right, 0.5).plus(tick.times(2.4)), unit.format(metres)));
    }
}
