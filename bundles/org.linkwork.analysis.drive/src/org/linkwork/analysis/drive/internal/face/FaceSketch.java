package org.linkwork.analysis.drive.internal.face;

import java.util.List;
import org.linkwork.analysis.drive.internal.Drafting;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;

/** Sections through thrust bearings and clutches. Radii are in proportion; thicknesses are conventional. */
final class FaceSketch {
    private static final int MOST_FACES = 16;

    private FaceSketch() {}

    static Scene pivot(Face face, double load) {
        double outer = face.outer();
        double inner = face.inner();
        double drop = Math.min(4 * outer, (outer - inner) / Math.tan(face.halfAngle()));
        double floor = -drop - 0.6 * outer;
        SceneBuilder scene = new SceneBuilder().pen(Ink.FRAME);
        scene.path(
                Shape.Stroke.SOLID,
                Drafting.points(
                        1,
                        -1.7 * outer,
                        0.3 * outer,
                        -outer,
                        0.3 * outer,
                        -outer,
                        0,
                        -inner,
                        -drop,
                        -inner,
                        -drop - 0.2 * inner,
                        inner,
                        -drop - 0.2 * inner,
                        inner,
                        -drop,
                        outer,
                        0,
                        outer,
                        0.3 * outer,
                        1.7 * outer,
                        0.3 * outer,
                        1.7 * outer,
                        floor,
                        -1.7 * outer,
                        floor));
        scene.path(Shape.Stroke.HATCHED, Drafting.points(1, -2 * outer, floor, 2 * outer, floor));
        scene.pen(Ink.BODY)
                .path(
                        Shape.Stroke.SOLID,
                        Drafting.points(
                                1, -outer, 2 * outer, -outer, 0, -inner, -drop, inner, -drop, outer, 0, outer,
                                2 * outer));
        scene.pen(Ink.CONSTRUCTION).line(new Vec2(0, floor), new Vec2(0, 2 * outer));
        Drafting.push(scene, new Vec2(0, 2 * outer), new Vec2(0, -outer), Measure.FORCE.format(load));
        return scene.buildSchematic();
    }

    static Scene collars(Face face, double collars, double load) {
        double outer = face.outer();
        double step = 0.25 * outer;
        double slant = Math.min(outer, (outer - face.inner()) / Math.tan(face.halfAngle()));
        double spacing = 2.6 * step + slant;
        double length = Math.min(MOST_FACES, collars) * spacing;
        SceneBuilder scene = new SceneBuilder();
        Drafting.block(scene.pen(Ink.BODY), -outer, -face.inner(), length + step, face.inner());
        for (int i = 0; i < Math.min(MOST_FACES, collars); i++) {
            double x = i * spacing + step;
            mirrored(scene.pen(Ink.BODY), x - step, face.inner(), x - step, outer, x, outer, x + slant, face.inner());
            mirrored(
                    scene.pen(Ink.FRAME),
                    x,
                    1.2 * outer,
                    x,
                    outer,
                    x + slant,
                    face.inner(),
                    x + slant + step,
                    face.inner(),
                    x + slant + step,
                    1.2 * outer);
        }
        scene.pen(Ink.FRAME)
                .path(Shape.Stroke.HATCHED, Drafting.points(1, length, 1.2 * outer, 0, 1.2 * outer))
                .path(Shape.Stroke.HATCHED, Drafting.points(1, 0, -1.2 * outer, length, -1.2 * outer));
        return along(scene, -outer, length + 2 * step, outer, load);
    }

    static Scene plates(Clutch clutch) {
        double outer = clutch.face().outer();
        double inner = clutch.face().inner();
        double step = 0.1 * outer;
        int plates = (int) Math.min(MOST_FACES, clutch.pairs()) + 1;
        double end = plates * step;
        double shaft = 0.4 * inner;
        SceneBuilder scene = new SceneBuilder().pen(Ink.BODY);
        mirrored(
                scene,
                0,
                1.1 * outer,
                end + 2 * step,
                1.1 * outer,
                end + 2 * step,
                shaft,
                end + 3 * step,
                shaft,
                end + 3 * step,
                1.2 * outer,
                0,
                1.2 * outer);
        Drafting.block(scene, end + 2 * step, -shaft, end + outer, shaft);
        Drafting.block(scene.pen(Ink.MATE), -outer, -shaft, end + step, shaft);
        for (int i = 0; i < plates; i++) {
            double from = i % 2 == 0 ? inner : shaft;
            double to = i % 2 == 0 ? 1.1 * outer : outer;
            mirrored(
                    scene.pen(i % 2 == 0 ? Ink.BODY : Ink.MATE),
                    i * step,
                    from,
                    (i + 1) * step,
                    from,
                    (i + 1) * step,
                    to,
                    i * step,
                    to);
        }
        double middle = (inner + outer) / 2;
        Drafting.push(scene, new Vec2(0, middle), new Vec2(0.6 * outer, 0), Measure.FORCE.format(clutch.force()));
        scene.arrow(new Vec2(-0.6 * outer, -middle), new Vec2(0, -middle));
        return scene.pen(Ink.CONSTRUCTION)
                .line(new Vec2(-1.1 * outer, 0), new Vec2(end + 1.1 * outer, 0))
                .buildSchematic();
    }

    static Scene cone(Clutch clutch) {
        Face face = clutch.face();
        double mean = (face.inner() + face.outer()) / 2;
        double width =
                Math.max(0.3 * mean, Math.min(3 * mean, (face.outer() - face.inner()) / Math.sin(face.halfAngle())));
        double length = width * Math.cos(face.halfAngle());
        double large = mean + width * Math.sin(face.halfAngle()) / 2;
        double small = 2 * mean - large;
        double wall = 0.12 * mean;
        SceneBuilder scene = new SceneBuilder().pen(Ink.BODY);
        mirrored(
                scene,
                0,
                large,
                length,
                small,
                length + wall,
                small,
                length + wall,
                wall,
                length + 2 * wall,
                wall,
                length + 2 * wall,
                large + wall,
                0,
                large + wall);
        Drafting.block(scene, length + wall, -wall, length + mean, wall);
        scene.pen(Ink.MATE)
                .path(
                        Shape.Stroke.SOLID,
                        Drafting.points(
                                1, 0, large, length, small, length, -small, 0, -large, 0, -wall, -mean, -wall, -mean,
                                wall, 0, wall));
        return along(scene, -mean, length + 1.1 * mean, mean, clutch.force());
    }

    /** Finishes a section with its axis and the thrust on its left end. */
    private static Scene along(SceneBuilder scene, double left, double right, double size, double thrust) {
        scene.pen(Ink.CONSTRUCTION).line(new Vec2(left, 0), new Vec2(right, 0));
        Drafting.push(scene, new Vec2(left, 0), new Vec2(0.6 * size, 0), Measure.FORCE.format(thrust));
        return scene.buildSchematic();
    }

    /** A solid above the axis and its image below. */
    private static void mirrored(SceneBuilder scene, double... coordinates) {
        List<Vec2> upper = Drafting.points(1, coordinates);
        scene.path(Shape.Stroke.SOLID, upper)
                .path(
                        Shape.Stroke.SOLID,
                        upper.stream()
                                .map(point -> new Vec2(point.x(), -point.y()))
                                .toList());
    }
}
