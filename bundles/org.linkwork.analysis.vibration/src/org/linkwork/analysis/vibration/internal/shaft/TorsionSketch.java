package org.linkwork.analysis.vibration.internal.shaft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.linkwork.analysis.vibration.internal.common.RoundSection;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Signal;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.schema.Element;

/** A torsional line from the side, with the elastic line of a mode below it. The line is one unit long. */
final class TorsionSketch implements ModeSketch {
    private static final double AXIS = -0.36;
    private static final double SWING = 0.14;
    private static final double GEAR_STEP = 0.09;

    private final TorsionLine line;
    private final double[] positions;
    private final double length;

    TorsionSketch(TorsionLine line) {
        this.line = line;
        positions = line.positions();
        length = positions[positions.length - 1];
    }

    @Override
    public Scene at(Signal shape, double swing) {
        SceneBuilder scene = new SceneBuilder();
        machine(scene);
        double[] twist = shape.at(positions);
        double scale = SWING * swing / Arrays.stream(twist).map(Math::abs).max().orElseThrow();
        List<Vec2> points = IntStream.range(0, twist.length)
                .mapToObj(j -> new Vec2(x(j), AXIS + scale * twist[j]))
                .toList();
        scene.pen(Site.MODEL, Ink.CONSTRUCTION).line(new Vec2(0, AXIS), new Vec2(1, AXIS));
        line.bodies().forEach(body -> scene.line(new Vec2(x(body.joint()), AXIS), points.get(body.joint())));
        scene.pen(Ink.TRACE).path(Shape.Stroke.LINE, points);
        for (double node : TorsionMode.nodes(twist, positions)) {
            Vec2 at = new Vec2(node / length, AXIS);
            scene.mark(Symbol.CROSS, at).label(at, "node");
        }
        return scene.buildSchematic();
    }

    /** Each pair of gears steps the shaft up. */
    private void machine(SceneBuilder scene) {
        double thickest = line.segments().stream()
                .mapToDouble(
                        segment -> segment.source().find(RoundSection.DIAMETER).orElse(0.0))
                .max()
                .orElseThrow();
        double heaviest = line.bodies().stream()
                .mapToDouble(TorsionSketch::ownInertia)
                .max()
                .orElseThrow();
        double y = 0;
        for (int j = 0; j < positions.length; j++) {
            wall(scene, j, y);
            for (TorsionLine.Body body : line.bodies()) {
                y += body.joint() == j ? body(scene, body, y, heaviest) : 0;
            }
            if (j < line.segments().size()) {
                Element segment = line.segments().get(j).source();
                Vec2 from = new Vec2(x(j), y);
                Vec2 to = new Vec2(x(j + 1), y);
                scene.pen(segment.site(), Ink.BODY);
                segment.find(RoundSection.DIAMETER)
                        .ifPresentOrElse(
                                diameter -> scene.box(
                                        from.towards(to, 0.5), from.distance(to), 0.04 * diameter / thickest, 0),
                                () -> scene.path(Shape.Stroke.SPRING, from, to));
            }
        }
    }

    private void wall(SceneBuilder scene, int joint, double y) {
        Element wall = line.walls().get(joint);
        if (wall != null) {
            double reach = joint == 0 ? 0.1 : -0.1;
            scene.pen(wall.site(), Ink.FRAME)
                    .path(Shape.Stroke.HATCHED, new Vec2(x(joint), y + reach), new Vec2(x(joint), y - reach));
        }
    }

    /** Returns how far the shaft steps up. */
    private double body(SceneBuilder scene, TorsionLine.Body body, double y, double heaviest) {
        Element source = body.source();
        double x = x(body.joint());
        scene.pen(source.site(), Ink.MATE);
        if (source.is(TorsionKind.GEARS)) {
            double driver = GEAR_STEP / (1 + source.get(TorsionKind.RATIO));
            scene.box(new Vec2(x, y), 0.025, 2 * driver, 0)
                    .box(new Vec2(x, y + GEAR_STEP), 0.025, 2 * (GEAR_STEP - driver), 0);
            return GEAR_STEP;
        }
        double height = 0.08 + 0.22 * Math.sqrt(ownInertia(body) / heaviest);
        scene.box(new Vec2(x, y), 0.035, height, 0).pen(Ink.TEXT).label(new Vec2(x, y + height / 2), source.name());
        return 0;
    }

    private static double ownInertia(TorsionLine.Body body) {
        return body.inertia() * body.reduction() * body.reduction();
    }

    private double x(int joint) {
        return positions[joint] / length;
    }
}
