package org.linkwork.analysis.linkage;

import org.linkwork.core.geometry.Vec2;

/** Plane geometry by angles, as a check on the solver's vector formulas. */
final class Triangles {
    private Triangles() {}

    /** The angle opposite a side, by the cosine rule. */
    static double angle(double opposite, double first, double second) {
        return Math.acos((first * first + second * second - opposite * opposite) / (2 * first * second));
    }

    /** The point at given distances from two others, on the left of the line between them for side 1. */
    static Vec2 apex(Vec2 from, double first, Vec2 to, double second, int side) {
        Vec2 base = to.minus(from);
        return from.plus(Vec2.polar(first, base.angle() + side * angle(second, first, base.length())));
    }
}
