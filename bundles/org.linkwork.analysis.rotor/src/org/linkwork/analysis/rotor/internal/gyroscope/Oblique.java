package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.List;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.geometry.Vec3;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;

/** Draws in space, with x to the right, y away from the viewer and z up. A unit is about a rotor's diameter. */
final class Oblique {
    static final Vec3 UP = new Vec3(0, 0, 1);

    private static final int RIM_POINTS = 48;
    private static final double VECTOR_LENGTH = 1.5;

    private final SceneBuilder scene = new SceneBuilder();

    Oblique pen(Site site, Ink ink) {
        scene.pen(site, ink);
        return this;
    }

    Oblique loop(List<Vec3> points) {
        scene.path(Shape.Stroke.LOOP, points.stream().map(Oblique::flat).toList());
        return this;
    }

    Oblique path(Shape.Stroke stroke, Vec3 from, Vec3 to) {
        scene.path(stroke, flat(from), flat(to));
        return this;
    }

    Oblique support(Vec3 at) {
        scene.mark(Symbol.GROUND, flat(at)).mark(Symbol.PIN, flat(at));
        return this;
    }

    Oblique label(Vec3 at, String text) {
        scene.label(flat(at), text);
        return this;
    }

    /** A direction from the origin; nothing for the zero vector. */
    Oblique vector(Vec3 direction, String text) {
        if (direction.length() == 0) {
            return this;
        }
        Vec3 tip = unit(direction).times(VECTOR_LENGTH);
        return path(Shape.Stroke.ARROW, Vec3.ZERO, tip).label(tip, text);
    }

    /** A disc with a spoke, turned through an angle about its axis by the right-hand rule. */
    Oblique disc(Vec3 centre, Vec3 axis, double radius, double angle) {
        List<Vec3> rim = circle(centre, axis, radius, angle);
        scene.path(Shape.Stroke.SOLID, rim.stream().map(Oblique::flat).toList()).mark(Symbol.POINT, flat(rim.get(0)));
        return path(Shape.Stroke.LINE, centre, rim.get(0));
    }

    Scene build() {
        return scene.buildSchematic();
    }

    static List<Vec3> circle(Vec3 centre, Vec3 axis, double radius, double from) {
        Vec3 level = UP.cross(axis);
        Vec3 first = level.length() == 0 ? new Vec3(1, 0, 0) : unit(level);
        Vec3 second = unit(axis).cross(first);
        return IntStream.range(0, RIM_POINTS)
                .mapToObj(i -> Vec2.polar(radius, from + Angles.TURN * i / RIM_POINTS))
                .map(point -> centre.plus(first.times(point.x())).plus(second.times(point.y())))
                .toList();
    }

    private static Vec3 unit(Vec3 vector) {
        return vector.times(1 / vector.length());
    }

    private static Vec2 flat(Vec3 point) {
        return new Vec2(point.x() + 0.5 * point.y(), point.z() + 0.45 * point.y());
    }
}
