package org.linkwork.analysis.drive.internal.dynamometer;

import java.util.stream.IntStream;
import org.linkwork.analysis.drive.internal.Drafting;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Turning;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.schema.Element;

/** Schematics of dynamometers, mirrored for a shaft that turns clockwise. Angles count the way it turns. */
final class DynamometerSketch {
    private static final double SIZE = 0.1;

    /** 1 for counter-clockwise, or -1. */
    private final int sense;

    DynamometerSketch(Element model) {
        sense = model.find(Duty.SPEED).orElse(1.0) < 0 ? -1 : 1;
    }

    Scene prony(double angle) {
        SceneBuilder scene = new SceneBuilder().pen(Ink.MATE);
        Drafting.sector(scene, SIZE, 1.35 * SIZE, Math.PI / 2, 1.5);
        Drafting.sector(scene, SIZE, 1.35 * SIZE, -Math.PI / 2, 1.5);
        drum(scene, angle);
        scene.pen(Ink.MATE)
                .link(at(-1.8, 1.4), at(5, 1.4))
                .link(at(-1.4, -1.4), at(1.4, -1.4))
                .line(at(-1.2, -1.6), at(-1.2, 1.6))
                .line(at(1.2, -1.6), at(1.2, 1.6));
        hang(scene, at(5, 1.4), at(5, -0.2));
        return scene.buildSchematic();
    }

    Scene rope(double angle) {
        SceneBuilder scene = new SceneBuilder();
        drum(scene, angle);
        scene.pen(Ink.MATE)
                .circle(Vec2.ZERO, 1.05 * SIZE)
                .line(at(1.05, 0), at(1.05, 1.3))
                .path(Shape.Stroke.SPRING, at(1.05, 1.3), at(1.05, 2.4));
        scene.pen(Ink.FRAME)
                .path(Shape.Stroke.HATCHED, at(1.05 + 0.65 * sense, 2.4), at(1.05 - 0.65 * sense, 2.4))
                .pen(Ink.TEXT)
                .label(at(1.3, 1.85), "spring balance");
        hang(scene, at(1.05, 0), at(1.05, -2));
        return scene.buildSchematic();
    }

    Scene belt(double angle) {
        SceneBuilder scene = new SceneBuilder();
        drum(scene, angle);
        Turning.wheel(scene.pen(Ink.BODY), at(0, 2), 0.3 * SIZE, -sense * angle / 0.3);
        scene.pen(Ink.MATE)
                .link(at(-1.5, 4), at(3.5, 4))
                .arc(Vec2.ZERO, SIZE, Math.PI, Math.PI)
                .arc(at(0, 2), 0.3 * SIZE, Math.PI, Math.PI);
        for (int side = -1; side <= 1; side += 2) {
            Turning.wheel(scene.pen(Ink.BODY), at(0.65 * side, 4), 0.35 * SIZE, sense * angle / 0.35);
            scene.pen(Ink.MATE).line(at(side, 0), at(side, 4)).line(at(0.3 * side, 2), at(0.3 * side, 4));
        }
        Drafting.hinge(scene, at(0, 4));
        scene.pen(Ink.TEXT).label(at(-1, 1.5), "tight").label(at(1, 1.5), "slack");
        hang(scene, at(3.5, 4), at(3.5, 2.6));
        return scene.buildSchematic();
    }

    /** A line ruled along the shaft, with its twist drawn large. */
    Scene torsion(double twist, double angle) {
        SceneBuilder scene = new SceneBuilder().box(Vec2.ZERO, 8 * SIZE, SIZE, 0);
        scene.pen(Ink.MATE).box(at(-3, 0), 0.2 * SIZE, 2.4 * SIZE, 0).box(at(3, 0), 0.2 * SIZE, 2.4 * SIZE, 0);
        scene.pen(Ink.TRACE)
                .path(
                        Shape.Stroke.LINE,
                        IntStream.rangeClosed(0, 12)
                                .mapToObj(i -> at(i / 2.0 - 3, 0.5 * Math.sin(angle + 0.05 * i)))
                                .toList());
        scene.mark(Symbol.POINT, at(-3, 1.1 * Math.sin(angle))).mark(Symbol.POINT, at(3, 1.1 * Math.sin(angle + 0.6)));
        scene.pen(Ink.CONSTRUCTION).line(at(-4.3, 0), at(4.3, 0));
        return scene.pen(Ink.TEXT)
                .label(at(3, 1.3), "twist " + Measure.ANGLE.format(twist))
                .buildSchematic();
    }

    private void drum(SceneBuilder scene, double angle) {
        Turning.wheel(scene.pen(Ink.BODY), Vec2.ZERO, SIZE, sense * angle);
        Turning.sense(scene, Vec2.ZERO, sense);
    }

    private void hang(SceneBuilder scene, Vec2 from, Vec2 to) {
        Vec2 weight = to.minus(at(0, 0.3));
        scene.pen(Ink.MATE).line(from, to).pen(Ink.DRIVE).box(weight, 0.7 * SIZE, 0.6 * SIZE, 0);
        scene.pen(Ink.TEXT).label(weight.plus(at(0.4, 0)), "load");
    }

    private Vec2 at(double x, double y) {
        return new Vec2(sense * x * SIZE, y * SIZE);
    }
}
