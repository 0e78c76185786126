package org.linkwork.analysis.drive.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;

/** Small pieces of a drawing. */
public final class Drafting {
    private Drafting() {}

    /** A labelled force whose head is at the point it acts on. */
    public static void push(SceneBuilder scene, Vec2 point, Vec2 arrow, String label) {
        Vec2 tail = point.minus(arrow);
        scene.pen(Ink.FORCE).arrow(tail, point).label(tail, label);
    }

    /** A labelled force whose tail is at the point it acts on. */
    public static void pull(SceneBuilder scene, Vec2 point, Vec2 arrow, String label) {
        Vec2 head = point.plus(arrow);
        scene.pen(Ink.FORCE).arrow(point, head).label(head, label);
    }

    public static void hinge(SceneBuilder scene, Vec2 at) {
        scene.pen(Ink.FRAME).mark(Symbol.GROUND, at).mark(Symbol.PIN, at);
    }

    /** Points from x, y, x, y, ... times a scale. */
    public static List<Vec2> points(double scale, double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Vec2(coordinates[2 * i], coordinates[2 * i + 1]).times(scale))
                .toList();
    }

    /** An upright solid rectangle. */
    public static void block(SceneBuilder scene, double left, double bottom, double right, double top) {
        scene.path(Shape.Stroke.SOLID, points(1, left, bottom, right, bottom, right, top, left, top));
    }

    /** A solid piece of a ring about the origin, such as a brake block. */
    public static void sector(SceneBuilder scene, double inner, double outer, double middle, double sweep) {
        int parts = 16;
        List<Vec2> outline = new ArrayList<>();
        for (int i = 0; i <= parts; i++) {
            double angle = middle + sweep * ((double) i / parts - 0.5);
            outline.add(Vec2.polar(inner, angle));
            outline.add(0, Vec2.polar(outer, angle));
        }
        scene.path(Shape.Stroke.SOLID, outline);
    }
}
