package org.linkwork.analysis.gear.internal.pair;

import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;

/**
 * The pitch cone of a straight bevel gear, with its apex at the origin.
 *
 * @param angle between its axis and its surface; above a right angle the gear is internal
 * @param distance from the apex to the outer end of the teeth
 */
record Cone(Element element, double angle, double distance, double faceWidth) {
    int teeth() {
        return element.get(PairSchema.TEETH);
    }

    double radius() {
        return distance * Math.sin(angle);
    }

    double meanRadius() {
        return (distance - faceWidth / 2) * Math.sin(angle);
    }

    /** By Tredgold's approximation; unbounded for a crown gear and negative for an internal one. */
    double virtualTeeth() {
        return Math.abs(Math.cos(angle)) < 1e-12 ? Double.POSITIVE_INFINITY : teeth() / Math.cos(angle);
    }

    /** From the side, with a line for each tooth that faces the viewer. It has turned as seen from its back. */
    void draw(SceneBuilder scene, Ink ink, double axis, double turned) {
        double inner = distance - faceWidth;
        scene.pen(element.site(), ink)
                .path(
                        Shape.Stroke.SOLID,
                        Vec2.polar(inner, axis + angle),
                        Vec2.polar(distance, axis + angle),
                        Vec2.polar(distance, axis - angle),
                        Vec2.polar(inner, axis - angle));
        for (int i = 0; i < teeth(); i++) {
            double round = turned + Angles.TURN * i / teeth();
            if (Math.sin(round) > 0) {
                Vec2 tooth = new Vec2(Math.cos(angle), Math.sin(angle) * Math.cos(round)).rotated(axis);
                scene.line(tooth.times(inner), tooth.times(distance));
            }
        }
        // An internal gear lies beyond the apex, and its shaft starts from the inner end of its teeth.
        Vec2 back = Vec2.polar((Math.cos(angle) < 0 ? inner : distance) * Math.cos(angle), axis);
        scene.link(back, back.plus(Vec2.polar(0.4 * distance, axis)));
        scene.pen(Ink.CONSTRUCTION)
                .line(Vec2.polar(inner, axis + angle), Vec2.ZERO, Vec2.polar(inner, axis - angle))
                .line(Vec2.ZERO, back);
    }
}
