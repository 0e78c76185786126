package org.linkwork.analysis.cam.internal.follower;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.geometry.Vec2;

/** Removes the loops that an envelope makes where it is undercut. */
final class Loops {
    private Loops() {}

    /** Walks a polyline from its start, and at each crossing goes on along the later branch. */
    static List<Vec2> cutOff(List<Vec2> line) {
        List<Vec2> kept = new ArrayList<>(List.of(line.get(0)));
        int next = 1;
        while (next < line.size()) {
            Cancellation.check();
            Vec2 from = kept.get(kept.size() - 1);
            Vec2 to = line.get(next);
            double nearest = 1;
            int onward = next + 1;
            for (int later = next + 2; later < line.size(); later++) {
                double share = crossing(from, to, line.get(later - 1), line.get(later));
                if (share < nearest) {
                    nearest = share;
                    onward = later;
                }
            }
            kept.add(nearest < 1 ? from.towards(to, nearest) : to);
            next = onward;
        }
        return kept;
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
