package org.linkwork.analysis.rotor.internal.balance;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;

/** An engine as end views, one for each plane along the shaft, from left to right. */
final class CrankshaftSketch {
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
                        cylinders.stream()
                                .mapToDouble(c -> (PistonSketch.rod(c) + c.crank()) * Math.abs(Math.sin(c.bank()))),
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
        cylinders.forEach(cylinder -> PistonSketch.draw(scene, cylinder, hub(cylinder.z()), Math.PI / 2, input));
        return planes.size() == 1 ? scene.build() : scene.buildSchematic();
    }

    private Vec2 hub(double z) {
        return new Vec2(Collections.binarySearch(planes, z) * pitch, 0);
    }

    private double radius(Unbalance mass) {
        return Double.isNaN(mass.radius()) ? size : mass.radius();
    }
}
