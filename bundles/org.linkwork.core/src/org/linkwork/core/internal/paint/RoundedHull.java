package org.linkwork.core.internal.paint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;

/** The outline of a bar or plate: the convex hull of its pins (Andrew's monotone chain), grown by a radius. */
final class RoundedHull {
    private static final double ARC_STEP = Math.PI / 8;
    /** Twice the area, in square pixels, under which three pins count as in line. */
    private static final double FLAT = 1e-3;

    private RoundedHull() {}

    static List<Vec2> around(List<Vec2> points, double radius) {
        List<Vec2> hull = hull(points);
        List<Vec2> outline = new ArrayList<>();
        for (int i = 0; i < hull.size(); i++) {
            Vec2 corner = hull.get(i);
            double from =
                    corner.minus(hull.get((i + hull.size() - 1) % hull.size())).angle() - Math.PI / 2;
            double to = hull.get((i + 1) % hull.size()).minus(corner).angle() - Math.PI / 2;
            double sweep = hull.size() == 1 ? Angles.TURN : Angles.positive(to - from);
            int parts = Math.max(1, (int) Math.round(sweep / ARC_STEP));
            for (int part = 0; part <= parts; part++) {
                outline.add(corner.plus(Vec2.polar(radius, from + sweep * part / parts)));
            }
        }
        return outline;
    }

    private static List<Vec2> hull(List<Vec2> points) {
        List<Vec2> sorted = new ArrayList<>(points.stream().distinct().toList());
        if (sorted.size() < 3) {
            return sorted;
        }
        sorted.sort(Comparator.comparingDouble(Vec2::x).thenComparingDouble(Vec2::y));
        List<Vec2> hull = chain(sorted);
        Collections.reverse(sorted);
        hull.addAll(chain(sorted));
        return hull;
    }

    /** One side of the hull, less its last point. */
    private static List<Vec2> chain(List<Vec2> sorted) {
        List<Vec2> chain = new ArrayList<>();
        for (Vec2 point : sorted) {
            while (chain.size() > 1 && isHidden(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point)) {
                chain.remove(chain.size() - 1);
            }
            chain.add(point);
        }
        chain.remove(chain.size() - 1);
        return chain;
    }

    /** Rounding can sort an upright straight lever's pins out of order, so a pin in line goes only if it is between. */
    private static boolean isHidden(Vec2 before, Vec2 corner, Vec2 after) {
        Vec2 in = corner.minus(before);
        Vec2 out = after.minus(corner);
        double turn = in.cross(out);
        return turn < -FLAT || turn <= FLAT && in.dot(out) > 0;
    }
}
