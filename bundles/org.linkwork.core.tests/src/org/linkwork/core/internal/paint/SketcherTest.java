package org.linkwork.core.internal.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;

class SketcherTest {
    private static final Viewport VIEW = new Viewport(Vec2.ZERO, 1000, 400, 400);

    @Test
    void zoomKeepsThePointUnderThePointer() {
        Vec2 pointer = new Vec2(50, 300);
        assertEquals(0, VIEW.zoomedAbout(pointer, 3).toWorld(pointer).distance(new Vec2(-0.15, -0.1)), 1e-15);
    }

    @Test
    void labelsOnOneAnchorDoNotCollide() {
        SceneBuilder scene = new SceneBuilder();
        List.of("one", "two", "six", "ten").forEach(text -> scene.label(Vec2.ZERO, text));
        List<Vec2> centres = sketch(scene).stream()
                .map(text -> ((Primitive.Text) text).centre())
                .toList();
        assertEquals(4, centres.size());
        for (int i = 0; i < centres.size(); i++) {
            for (int j = 0; j < i; j++) {
                Vec2 apart = centres.get(i).minus(centres.get(j));
                assertFalse(Math.abs(apart.x()) < 24 && Math.abs(apart.y()) < Primitive.TEXT_SIZE);
            }
        }
    }

    @Test
    void aStraightLeverCoversAllItsPins() {
        var lever = new SceneBuilder().link(new Vec2(1e-17, 0.1), new Vec2(2e-16, 0), new Vec2(1e-16, -0.1));
        Bounds bounds = Bounds.around(((Primitive.Line) sketch(lever).get(0)).points());
        assertEquals(213, bounds.height(), 0.01);
        assertEquals(13, bounds.width(), 0.01);
    }

    @Test
    void hatchesOnTheRightHandSide() {
        List<Primitive> floor = sketch(new SceneBuilder().path(Shape.Stroke.HATCHED, Vec2.ZERO, new Vec2(0.1, 0)));
        assertTrue(((Primitive.Line) floor.get(1)).points().get(1).y() > 200, "below a line that runs along +x");
    }

    @Test
    void aMissingPointLiftsThePen() {
        Vec2 one = new Vec2(0.1, 0);
        assertEquals(
                2,
                sketch(new SceneBuilder().line(Vec2.ZERO, one, new Vec2(Double.NaN, 0), one, Vec2.ZERO))
                        .size());
    }

    private static List<Primitive> sketch(SceneBuilder scene) {
        return new Sketcher().sketch(scene.build(), VIEW);
    }
}
