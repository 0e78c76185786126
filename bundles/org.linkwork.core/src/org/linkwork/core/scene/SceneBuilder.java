package org.linkwork.core.scene;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;

/** Draws a {@link Scene} back to front. Shapes take the element and ink last chosen with {@link #pen}. */
public final class SceneBuilder {
    private final List<Shape> shapes = new ArrayList<>();
    private Site site = Site.MODEL;
    private Ink ink = Ink.BODY;

    public SceneBuilder pen(Site element, Ink chosen) {
        site = element;
        return pen(chosen);
    }

    public SceneBuilder pen(Ink chosen) {
        ink = chosen;
        return this;
    }

    public SceneBuilder path(Shape.Stroke stroke, List<Vec2> points) {
        return add(new Shape.Path(site, ink, stroke, List.copyOf(points)));
    }

    public SceneBuilder path(Shape.Stroke stroke, Vec2... points) {
        return path(stroke, List.of(points));
    }

    public SceneBuilder line(Vec2... points) {
        return path(Shape.Stroke.LINE, points);
    }

    public SceneBuilder link(Vec2... points) {
        return path(Shape.Stroke.LINK, points);
    }

    public SceneBuilder arrow(Vec2 from, Vec2 to) {
        return path(Shape.Stroke.ARROW, from, to);
    }

    /** A solid rectangle, with its width along {@code angle}. */
    public SceneBuilder box(Vec2 centre, double width, double height, double angle) {
        Vec2 along = Vec2.polar(width / 2, angle);
        Vec2 across = Vec2.polar(height / 2, angle).normal();
        Vec2 back = centre.minus(along);
        Vec2 front = centre.plus(along);
        return path(Shape.Stroke.SOLID, back.minus(across), front.minus(across), front.plus(across), back.plus(across));
    }

    /** A thin open arc, counter-clockwise when {@code sweep} is positive. */
    public SceneBuilder arc(Vec2 centre, double radius, double from, double sweep) {
        int parts = 2 + (int) Math.min(720, Math.abs(Math.toDegrees(sweep)) / 3);
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i <= parts; i++) {
            points.add(centre.plus(Vec2.polar(radius, from + sweep * i / parts)));
        }
        return path(Shape.Stroke.LINE, points);
    }

    public SceneBuilder circle(Vec2 centre, double radius) {
        return add(new Shape.Circle(site, ink, centre, radius, false));
    }

    public SceneBuilder disc(Vec2 centre, double radius) {
        return add(new Shape.Circle(site, ink, centre, radius, true));
    }

    public SceneBuilder mark(Symbol symbol, Vec2 at) {
        return mark(symbol, at, 0);
    }

    public SceneBuilder mark(Symbol symbol, Vec2 at, double angle) {
        return add(new Shape.Mark(site, ink, symbol, at, angle));
    }

    public SceneBuilder label(Vec2 anchor, String text) {
        return add(new Shape.Label(site, ink, anchor, text));
    }

    public SceneBuilder add(Shape shape) {
        shapes.add(shape);
        return this;
    }

    public Scene build() {
        return new Scene(List.copyOf(shapes), true);
    }

    /** Builds a scene whose coordinates are not lengths to measure. */
    public Scene buildSchematic() {
        return new Scene(List.copyOf(shapes), false);
    }
}
