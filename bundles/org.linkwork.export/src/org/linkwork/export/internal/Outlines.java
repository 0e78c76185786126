package org.linkwork.export.internal;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.Shape;

/** The true geometry of a scene, without the signs and labels that only have a size on a page. */
public final class Outlines {
    /** A closed outline does not repeat its first point. */
    public record Outline(Ink ink, List<Vec2> points, boolean isClosed) {}

    private Outlines() {}

    public static List<Outline> of(Scene scene) {
        List<Outline> outlines = new ArrayList<>();
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Shape.Path path) {
                path.runs().stream().filter(run -> run.size() > 1).forEach(run -> outlines.add(outline(path, run)));
            }
        }
        return outlines;
    }

    public static List<Shape.Circle> circles(Scene scene) {
        return scene.shapes().stream()
                .filter(Shape.Circle.class::isInstance)
                .map(Shape.Circle.class::cast)
                .filter(circle -> circle.centre().isFinite() && circle.radius() > 0)
                .toList();
    }

    private static Outline outline(Shape.Path path, List<Vec2> run) {
        boolean closed = run.size() > 2
                && List.of(Shape.Stroke.LOOP, Shape.Stroke.SOLID, Shape.Stroke.LINK)
                        .contains(path.stroke());
        boolean repeats = closed && run.get(0).equals(run.get(run.size() - 1));
        return new Outline(path.ink(), repeats ? run.subList(0, run.size() - 1) : run, closed);
    }
}
