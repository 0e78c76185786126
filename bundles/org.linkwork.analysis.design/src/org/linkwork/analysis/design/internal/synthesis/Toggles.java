package org.linkwork.analysis.design.internal.synthesis;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.core.geometry.Vec2;

/**
 * The triangle that a quick-return linkage makes of its crank's pivot and the two ends of its stroke. There crank and
 * coupler lie in line, stretched and folded, and the stroke subtends the angle by which the crank's two arcs miss half
 * a turn.
 *
 * @param pivot with the folded end at the origin and the stretched end along +x; y is not positive
 */
record Toggles(double crank, double coupler, Vec2 pivot) {
    /** The angle the stroke subtends, for the slow stroke's time over the quick one's. */
    static double imbalance(double timeRatio) {
        return Math.PI * (timeRatio - 1) / (timeRatio + 1);
    }

    /** The triangle with this distance from the pivot to the folded end; empty when there is none. */
    static Optional<Toggles> of(double stroke, double imbalance, double folded) {
        double height = folded * Math.sin(imbalance);
        double stretched = folded * Math.cos(imbalance) + Math.sqrt(stroke * stroke - height * height);
        if (!(folded > 0 && stretched > folded)) {
            return Optional.empty();
        }
        double x = (folded * folded - stretched * stretched + stroke * stroke) / (2 * stroke);
        return Optional.of(new Toggles(
                (stretched - folded) / 2, (stretched + folded) / 2, new Vec2(x, -stretched * height / stroke)));
    }

    /** Evenly spaced triangles, with folded lengths up to {@code longest}. */
    static Stream<Toggles> all(double stroke, double imbalance, double longest) {
        double most = Math.min(longest, stroke / (2 * Math.sin(imbalance / 2)));
        int steps = 2000;
        return IntStream.rangeClosed(1, steps)
                .mapToObj(i -> of(stroke, imbalance, most * i / steps))
                .flatMap(Optional::stream);
    }
}
