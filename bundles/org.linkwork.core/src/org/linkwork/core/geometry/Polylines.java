package org.linkwork.core.geometry;

import java.util.ArrayList;
import java.util.List;

/** Operations on open polylines. */
public final class Polylines {
    private Polylines() {}

    /** The part between two values of x of a line that runs from left to right past both. */
    public static List<Vec2> between(List<Vec2> line, double left, double right) {
        double margin = 1e-11 * (right - left);
        List<Vec2> kept = new ArrayList<>();
        kept.add(crossing(line, left));
        line.stream()
                .filter(point -> point.x() > left + margin && point.x() < right - margin)
                .forEach(kept::add);
        kept.add(crossing(line, right));
        return kept;
    }

    private static Vec2 crossing(List<Vec2> line, double x) {
        int next = 1;
        while (next < line.size() - 1 && line.get(next).x() < x) {
            next++;
        }
        Vec2 a = line.get(next - 1);
        Vec2 b = line.get(next);
        return new Vec2(x, a.towards(b, (x - a.x()) / (b.x() - a.x())).y());
    }
}
