package org.linkwork.core.scene;

import java.util.List;
import java.util.stream.Stream;
import org.linkwork.core.geometry.Bounds;

/**
 * Shapes in world coordinates, back to front.
 *
 * @param isToScale false for a schematic or a vector polygon, whose coordinates are not lengths to measure
 */
public record Scene(List<Shape> shapes, boolean isToScale) {
    public static final Scene EMPTY = new Scene(List.of(), true);

    public Bounds bounds() {
        return shapes.stream().map(Shape::bounds).reduce(Bounds.EMPTY, Bounds::with);
    }

    /** This scene with another drawn over it. */
    public Scene under(Scene overlay) {
        return new Scene(Stream.concat(shapes.stream(), overlay.shapes.stream()).toList(), isToScale);
    }
}
