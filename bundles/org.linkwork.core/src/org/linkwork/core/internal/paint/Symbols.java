package org.linkwork.core.internal.paint;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.paint.Primitive.Fill;
import org.linkwork.core.internal.paint.Primitive.Line;
import org.linkwork.core.internal.paint.Primitive.Pen;
import org.linkwork.core.internal.paint.Primitive.Round;
import org.linkwork.core.scene.Shape.Stroke;
import org.linkwork.core.scene.Symbol;

/** Draws the conventional signs, each laid out in pixels about its own origin with y up. */
record Symbols(Pen pen, Vec2 origin, double angle, List<Primitive> drawn) {
    private static final double TURN_RADIUS = 27;
    private static final double TURN_SWEEP = Math.toRadians(110);
    private static final int ARC_PARTS = 12;

    void draw(Symbol symbol) {
        switch (symbol) {
            case PIN -> drawn.add(new Round(pen.filled(Fill.PAPER), origin, 4));
            case POINT -> drawn.add(new Round(pen.filled(Fill.INK), origin, 2.75));
            case GROUND -> {
                drawn.add(new Line(pen.filled(Fill.TINT), points(0, 0, -11, -19, 11, -19), true));
                new Strokes(pen, drawn).draw(Stroke.HATCHED, points(-18, -19, 18, -19));
            }
            case SLIDER -> drawn.add(new Line(pen.filled(Fill.TINT), points(-17, -10, 17, -10, 17, 10, -17, 10), true));
            case MASS_CENTRE -> massCentre();
            case CROSS -> {
                drawn.add(new Line(pen, points(-4, -4, 4, 4), false));
                drawn.add(new Line(pen, points(-4, 4, 4, -4), false));
            }
            case TURN_LEFT -> arrow(arc(TURN_RADIUS, -TURN_SWEEP / 2, TURN_SWEEP));
            case TURN_RIGHT -> arrow(arc(TURN_RADIUS, TURN_SWEEP / 2, -TURN_SWEEP));
            default -> arrow(points(0, 0, 38, 0));
        }
    }

    private void massCentre() {
        drawn.add(new Round(pen.thin().filled(Fill.PAPER), origin, 5));
        for (double from : new double[] {0, Math.PI}) {
            List<Vec2> quarter = arc(5, from, Math.PI / 2);
            quarter.add(origin);
            drawn.add(new Line(pen.thin().filled(Fill.INK), quarter, true));
        }
    }

    private void arrow(List<Vec2> points) {
        new Strokes(pen, drawn).draw(Stroke.ARROW, points);
    }

    private List<Vec2> arc(double radius, double from, double sweep) {
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i <= ARC_PARTS; i++) {
            points.add(onPage(Vec2.polar(radius, from + sweep * i / ARC_PARTS)));
        }
        return points;
    }

    private List<Vec2> points(double... xy) {
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(onPage(new Vec2(xy[i], xy[i + 1])));
        }
        return points;
    }

    private Vec2 onPage(Vec2 local) {
        Vec2 turned = local.rotated(angle);
        return origin.plus(new Vec2(turned.x(), -turned.y()));
    }
}
