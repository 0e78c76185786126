package org.linkwork.analysis.rotor.internal.balance;

import java.util.List;
import java.util.stream.DoubleStream;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;

/** Each driving wheel on its rail, one above the other, with its balance mass and the cylinders on its side. */
record LocomotiveSketch(Element model, List<Cylinder> cylinders, List<Unbalance> corrections) {
    Scene at(double input) {
        double reach = DoubleStream.concat(
                        cylinders.stream().mapToDouble(Cylinder::crank),
                        corrections.stream().mapToDouble(Unbalance::radius))
                .max()
                .orElseThrow();
        double tread = model.find(LocomotiveKind.DIAMETER).orElse(2.6 * reach) / 2;
        SceneBuilder scene = new SceneBuilder();
        Vec2[] hubs = {Vec2.ZERO, new Vec2(0, -2.5 * tread)};
        for (int side = 0; side < hubs.length; side++) {
            Unbalance mass = corrections.get(side);
            Vec2 hub = hubs[side];
            Vec2 centre = hub.plus(mass.vector().unit().times(mass.radius()).rotated(input));
            scene.pen(Site.MODEL, Ink.FRAME)
                    .path(
                            Shape.Stroke.HATCHED,
                            hub.plus(new Vec2(-1.3 * tread, -tread)),
                            hub.plus(new Vec2(2 * tread, -tread)));
            scene.pen(mass.source().site(), Ink.BODY).circle(hub, tread).circle(hub, 0.94 * tread);
            scene.pen(Ink.MATE).line(hub, centre).disc(centre, tread / 8);
            scene.pen(Ink.TEXT)
                    .label(
                            hub.plus(Vec2.polar(1.05 * tread, 0.75 * Math.PI)),
                            mass.source().name());
        }
        for (Cylinder cylinder : cylinders) {
            double first = Math.abs(cylinder.z() - corrections.get(0).z());
            double second = Math.abs(cylinder.z() - corrections.get(1).z());
            PistonSketch.draw(scene, cylinder, hubs[first <= second ? 0 : 1], 0, input);
        }
        return scene.buildSchematic();
    }
}
