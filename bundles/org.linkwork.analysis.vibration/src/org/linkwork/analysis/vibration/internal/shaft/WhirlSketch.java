package org.linkwork.analysis.vibration.internal.shaft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Signal;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.schema.Element;

/** A shaft in its bearings, and below it the same shaft bent into a mode. */
record WhirlSketch(Element model, BeamMesh mesh) implements ModeSketch {
    private static final int POINTS = 96;

    @Override
    public Scene at(Signal shape, double swing) {
        double length = mesh.length();
        double thickest = mesh.elements().stream()
                .mapToDouble(e -> e.section().diameter())
                .max()
                .orElseThrow();
        double discSize = Math.max(0.2 * length, 3 * thickest);
        double axis = -0.75 * discSize - 0.12 * length;
        DoubleFunction<Vec2> bent = x -> new Vec2(x, axis - 0.08 * length * swing * shape.at(x));
        SceneBuilder scene = new SceneBuilder();
        segments(scene);
        scene.pen(Site.MODEL, Ink.CONSTRUCTION).line(new Vec2(0, axis), new Vec2(length, axis));
        scene.pen(Ink.TRACE)
                .path(
                        Shape.Stroke.LINE,
                        IntStream.rangeClosed(0, POINTS)
                                .mapToObj(i -> bent.apply(length * i / POINTS))
                                .toList());
        for (Element bearing : model.children(WhirlKind.BEARING)) {
            bearing(scene, bearing, thickest / 2);
            scene.pen(Ink.FRAME).mark(Symbol.PIN, bent.apply(bearing.get(WhirlKind.X)));
        }
        List<Element> discs = model.children(WhirlKind.DISC);
        double heaviest = discs.stream()
                .mapToDouble(disc -> disc.get(WhirlKind.MASS))
                .max()
                .orElse(1);
        for (Element disc : discs) {
            double x = disc.get(WhirlKind.X);
            double height = discSize * (0.5 + 0.5 * disc.get(WhirlKind.MASS) / heaviest);
            scene.pen(disc.site(), Ink.MATE)
                    .box(new Vec2(x, 0), length / 35, height, 0)
                    .disc(bent.apply(x), length / 70);
            scene.pen(Ink.TEXT).label(new Vec2(x, height / 2), disc.name());
        }
        return scene.build();
    }

    private void segments(SceneBuilder scene) {
        Map<Site, BeamElement> whole = new LinkedHashMap<>();
        mesh.elements()
                .forEach(e ->
                        whole.merge(e.source().site(), e, (first, next) -> first.between(first.from(), next.to())));
        whole.forEach((site, segment) -> scene.pen(site, Ink.BODY)
                .box(
                        new Vec2((segment.from() + segment.to()) / 2, 0),
                        segment.length(),
                        segment.section().diameter(),
                        0));
    }

    private void bearing(SceneBuilder scene, Element bearing, double radius) {
        double x = bearing.get(WhirlKind.X);
        double half = mesh.length() / 30;
        scene.pen(bearing.site(), Ink.FRAME);
        if (bearing.get(WhirlKind.SUPPORT) == WhirlKind.Support.FIXED) {
            scene.path(Shape.Stroke.HATCHED, new Vec2(x - half, -radius), new Vec2(x + half, -radius))
                    .path(Shape.Stroke.HATCHED, new Vec2(x + half, radius), new Vec2(x - half, radius));
        } else {
            scene.mark(Symbol.GROUND, new Vec2(x, -radius));
        }
        scene.pen(Ink.TEXT).label(new Vec2(x, radius), bearing.name());
    }
}
