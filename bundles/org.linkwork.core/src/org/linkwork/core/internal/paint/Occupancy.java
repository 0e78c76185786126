package org.linkwork.core.internal.paint;

import java.util.BitSet;
import java.util.List;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;

/** Which parts of a page are taken, on a coarse grid, so that placing a label costs the same in any drawing. */
final class Occupancy {
    private static final double CELL = 4;
    private static final int MOST_STEPS = 2000;

    private final int columns;
    private final int rows;
    private final BitSet taken = new BitSet();

    Occupancy(Viewport view) {
        columns = (int) (view.width() / CELL) + 1;
        rows = (int) (view.height() / CELL) + 1;
    }

    void add(Primitive primitive) {
        if (primitive instanceof Primitive.Line line) {
            List<Vec2> points = line.points();
            for (int i = line.isClosed() ? 0 : 1; i < points.size(); i++) {
                add(points.get((i + points.size() - 1) % points.size()), points.get(i));
            }
        } else if (primitive instanceof Primitive.Round round) {
            int steps = steps(Angles.TURN * round.radius());
            for (int i = 0; i < steps; i++) {
                add(round.centre().plus(Vec2.polar(round.radius(), Angles.TURN * i / steps)));
            }
        }
    }

    void add(Bounds box) {
        for (int row = cell(box.minY(), rows); row <= cell(box.maxY(), rows); row++) {
            taken.set(row * columns + cell(box.minX(), columns), row * columns + cell(box.maxX(), columns) + 1);
        }
    }

    /** The number of taken cells under a box. */
    int under(Bounds box) {
        int count = 0;
        for (int row = cell(box.minY(), rows); row <= cell(box.maxY(), rows); row++) {
            for (int column = cell(box.minX(), columns); column <= cell(box.maxX(), columns); column++) {
                count += taken.get(row * columns + column) ? 1 : 0;
            }
        }
        return count;
    }

    private void add(Vec2 from, Vec2 to) {
        int steps = steps(from.distance(to));
        for (int i = 1; i <= steps; i++) {
            add(from.towards(to, (double) i / steps));
        }
    }

    private void add(Vec2 point) {
        if (point.x() >= 0 && point.x() < columns * CELL && point.y() >= 0 && point.y() < rows * CELL) {
            taken.set(cell(point.y(), rows) * columns + cell(point.x(), columns));
        }
    }

    private static int steps(double length) {
        return (int) Math.min(MOST_STEPS, length / CELL) + 1;
    }

    private static int cell(double pixel, int count) {
        return (int) Math.max(0, Math.min(count - 1, pixel / CELL));
    }
}
