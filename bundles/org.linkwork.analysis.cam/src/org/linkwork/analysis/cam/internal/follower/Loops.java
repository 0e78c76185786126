package org.linkwork.analysis.cam.internal.follower;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;

/** Removes the loops that an envelope makes where it is undercut. */
final class Loops {
    private final List<Vec2> line;
    /** A binary tree of boxes round runs of chords, so that only those near a chord are tried against it. */
    private final Run all;

    /** The chords that end at the points from {@code first} to {@code last}; a single one has no halves. */
    private record Run(int first, int last, Bounds box, List<Run> halves) {}

    /** How far along a chord another crosses it, and the point at which that other ends. */
    private record Crossing(double share, int onward) {}

    private Loops(List<Vec2> line) {
        this.line = line;
        all = run(1, line.size() - 1);
    }

    /** Walks a polyline from its start, and at each crossing goes on along the later branch. */
    static List<Vec2> cutOff(List<Vec2> line) {
        Loops loops = new Loops(line);
        List<Vec2> kept = new ArrayList<>(List.of(line.get(0)));
        int next = 1;
        while (next < line.size()) {
            Cancellation.check();
            Vec2 from = kept.get(kept.size() - 1);
            Crossing nearest = loops.nearest(loops.all, from, next);
            kept.add(nearest.share() < 1 ? from.towards(line.get(next), nearest.share()) : line.get(next));
            next = nearest.onward();
        }
        return kept;
    }

    private Run run(int first, int last) {
        if (first == last) {
            return new Run(first, last, Bounds.around(line.subList(first - 1, first + 1)), List.of());
        }
        Run earlier = run(first, (first + last) / 2);
        Run later = run(earlier.last() + 1, last);
        return new Run(first, last, earlier.box().with(later.box()), List.of(earlier, later));
    }

    /** The first crossing, by a later chord of this run, on the way from a point to the one numbered {@code next}. */
    private Crossing nearest(Run run, Vec2 from, int next) {
        Crossing nearest = new Crossing(1, next + 1);
        Vec2 to = line.get(next);
        if (run.last() < next + 2 || misses(run.box(), from, to)) {
            return nearest;
        }
        if (run.halves().isEmpty()) {
            double share = crossing(from, to, line.get(run.last() - 1), line.get(run.last()));
            return share < 1 ? new Crossing(share, run.last()) : nearest;
        }
        for (Run half : run.halves()) {
            Crossing found = nearest(half, from, next);
            nearest = found.share() < nearest.share() ? found : nearest;
        }
        return nearest;
    }

    private static boolean misses(Bounds box, Vec2 a, Vec2 b) {
        return Math.max(a.x(), b.x()) < box.minX()
                || Math.min(a.x(), b.x()) > box.maxX()
                || Math.max(a.y(), b.y()) < box.minY()
                || Math.min(a.y(), b.y()) > box.maxY();
    }

    /** How far from a to b the segment from c to d crosses, or 1 when it does not. */
    private static double crossing(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
        Vec2 first = b.minus(a);
        Vec2 second = d.minus(c);
        double share = c.minus(a).cross(second) / first.cross(second);
        double other = c.minus(a).cross(first) / first.cross(second);
        return share > 1e-9 && share < 1 && other >= 0 && other < 1 ? share : 1;
    }
}
