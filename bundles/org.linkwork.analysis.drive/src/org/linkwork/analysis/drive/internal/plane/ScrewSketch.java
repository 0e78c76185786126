package org.linkwork.analysis.drive.internal.plane;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.drive.internal.Drafting;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;

/** Draws a screw jack in section, rising as it turns. */
final class ScrewSketch {
    private ScrewSketch() {}

    static Scene draw(Element model, double load, double angle) {
        double radius = model.get(Screw.DIAMETER) / 2;
        double pitch = Math.max(radius / 10, Math.min(radius, model.get(Screw.PITCH)));
        double rise = Math.min(2 * radius, pitch * model.get(Screw.STARTS)) * angle / Angles.TURN;
        double neck = 9 * radius + rise;
        SceneBuilder scene = new SceneBuilder().pen(model.site(), Ink.FRAME);
        scene.path(Shape.Stroke.HATCHED, Drafting.points(radius, -5, 0, 5, 0));
        scene.pen(Ink.BODY).path(Shape.Stroke.SOLID, thread(radius, pitch, neck, model.get(Screw.THREAD_ANGLE)));
        for (int side = -1; side <= 1; side += 2) {
            double flip = side;
            scene.pen(Ink.FRAME)
                    .path(
                            Shape.Stroke.SOLID,
                            Drafting.points(radius, 1, 6.5, 2.2, 6.5, 3.6, 0, 2.8, 0, 1.8, 4.5, 1, 4.5).stream()
                                    .map(point -> new Vec2(flip * point.x(), point.y()))
                                    .toList());
        }
        Drafting.block(scene.pen(Ink.BODY), -1.4 * radius, neck, 1.4 * radius, neck + 1.2 * radius);
        Vec2 head = new Vec2(0, neck + 0.6 * radius);
        scene.pen(Ink.DRIVE).link(head, head.plus(new Vec2(6 * radius * Math.cos(angle), 0)));
        Site cup = model.child(Screw.COLLAR).map(Element::site).orElse(model.site());
        Drafting.block(scene.pen(cup, Ink.MATE), -2 * radius, neck + 1.2 * radius, 2 * radius, neck + 2 * radius);
        Drafting.push(scene, new Vec2(0, neck + 2 * radius), new Vec2(0, -2.5 * radius), Measure.FORCE.format(load));
        return scene.pen(model.site(), Ink.CONSTRUCTION).line(Vec2.ZERO, head).buildSchematic();
    }

    /** Both edges of the threaded length, which hangs from {@code top}. */
    private static List<Vec2> thread(double radius, double pitch, double top, double threadAngle) {
        double depth = pitch / 4;
        double flank = Math.min(pitch / 4, depth * Math.tan(threadAngle / 2));
        double[] down = {flank, pitch / 2 - flank, pitch / 2 + flank, pitch - flank};
        double[] out = {depth, depth, -depth, -depth};
        List<Vec2> outline = new ArrayList<>();
        for (int turn = 0; turn < 7 * radius / pitch; turn++) {
            for (int i = 0; i < down.length; i++) {
                double y = top - turn * pitch - down[i];
                outline.add(new Vec2(radius + out[i], y));
                outline.add(0, new Vec2(out[i] - radius, y));
            }
        }
        return outline;
    }
}
