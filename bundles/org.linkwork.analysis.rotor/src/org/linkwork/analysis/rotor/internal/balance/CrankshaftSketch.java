package org.linkwork.analysis.rotor.internal.balance;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;

/** An engine as end views, one for each plane along the shaft, from left to right. */
final class CrankshaftSketch {
    /** A rod of unknown length is drawn this many cranks long. */
    private static final double USUAL_ROD = 4;

    private final List<Cylinder> cylinders;
    private final List<Unbalance> masses;
    private final List<Double> planes;
    private final double size;
    private final double pitch;

    CrankshaftSketch(List<Cylinder> cylinders, List<Unbalance> masses) {
        this.cylinders = cylinders;
        this.masses = masses;
        planes = Stream.concat(
                        cylinders.stream().map(Cylinder::z), masses.stream().map(Unbalance::z))
                .sorted()
                .distinct()
                .toList();
        size = cylinders.stream().mapToDouble(Cylinder::crank).max().orElseThrow();
        double halfWidth = DoubleStream.concat(
                        cylinders.stream().mapToDouble(c -> (rod(c) + c.crank()) * Math.abs(Math.sin(c.bank()))),
                        masses.stream().mapToDouble(mass -> radius(mass) - size))
                .max()
                .orElseThrow();
        pitch = 2 * Math.max(0, halfWidth) + 3 * size;
    }

    Scene at(double input) {
        SceneBuilder scene = new SceneBuilder();
        for (Unbalance mass : masses) {
            Vec2 hub = hub(mass.z());
            Vec2 centre = hub.plus(mass.vector().unit().normal().rotated(input).times(radius(mass)));
            scene.pen(mass.source().site(), Ink.MATE).link(hub, centre).disc(centre, 0.4 * size);
            scene.pen(Ink.TEXT).label(centre, mass.source().name());
        }
        cylinders.forEach(cylinder -> draw(scene, cylinder, input));
        return planes.size() == 1 ? scene.build() : scene.buildSchematic();
    }

    private void draw(SceneBuilder scene, Cylinder cylinder, double input) {
        double crank = cylinder.crank();
        double rod = rod(cylinder);
        Vec2 hub = hub(cylinder.z());
        Vec2 axis = Vec2.polar(1, cylinder.bank()).normal();
        Vec2 arm = Vec2.polar(crank, cylinder.angle() + input).normal();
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

    private Vec2 hub(double z) {
        return new Vec2(planes.indexOf(z) * pitch, 0);
    }

    private double radius(Unbalance mass) {
        return Double.isNaN(mass.radius()) ? size : mass.radius();
    }

    private static double rod(Cylinder cylinder) {
        return Double.isFinite(cylinder.rod()) ? cylinder.rod() : USUAL_ROD * cylinder.crank();
    }
}
