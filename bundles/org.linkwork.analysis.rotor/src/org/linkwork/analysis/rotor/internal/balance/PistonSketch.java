package org.linkwork.analysis.rotor.internal.balance;

import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;

/** One cylinder with its piston, rod and crank. */
final class PistonSketch {
    /** A rod of unknown length is drawn this many cranks long. */
    private static final double USUAL_ROD = 4;

    private PistonSketch() {}

    static double rod(Cylinder cylinder) {
        return Double.isFinite(cylinder.rod()) ? cylinder.rod() : USUAL_ROD * cylinder.crank();
    }

    /** {@code zero} is the direction that the cylinder's angles start from. */
    static void draw(SceneBuilder scene, Cylinder cylinder, Vec2 hub, double zero, double input) {
        double crank = cylinder.crank();
        double rod = rod(cylinder);
        Vec2 axis = Vec2.polar(1, zero + cylinder.bank());
        Vec2 arm = Vec2.polar(crank, zero + cylinder.angle() + input);
        Vec2 pin = hub.plus(arm);
        Vec2 piston = hub.plus(axis.times(arm.dot(axis) + Math.sqrt(rod * rod - Math.pow(arm.cross(axis), 2))));
        Vec2 wall = axis.normal().times(0.6 * crank);
        Vec2 mouth = hub.plus(axis.times(rod - 1.4 * crank));
        Vec2 head = hub.plus(axis.times(rod + 1.6 * crank));
        scene.pen(cylinder.source().site(), Ink.CONSTRUCTION).circle(hub, crank).line(hub, head);
        scene.pen(Ink.FRAME)
                .path(Shape.Stroke.HATCHED, mouth.minus(wall), head.minus(wall), head.plus(wall), mouth.plus(wall));
        scene.pen(Ink.BODY).box(piston, 0.8 * crank, 1.12 * crank, axis.angle()).link(pin, piston);
        scene.pen(Ink.DRIVE).link(hub, pin);
        scene.pen(Ink.BODY).mark(Symbol.PIN, hub).mark(Symbol.PIN, pin).mark(Symbol.PIN, piston);
        scene.pen(Ink.TEXT)
                .label(head.plus(axis.times(crank / 3)), cylinder.source().name());
    }
}
