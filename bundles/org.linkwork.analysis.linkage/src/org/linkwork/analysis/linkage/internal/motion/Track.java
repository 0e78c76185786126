package org.linkwork.analysis.linkage.internal.motion;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.linkwork.core.geometry.Vec2;

/** A plane vector at each of several poses. Order 0 is the vector, 1 its velocity and 2 its acceleration. */
public interface Track {
    /** Shared, not copied. */
    double[] x(int order);

    double[] y(int order);

    default Vec2 at(int order, int pose) {
        return new Vec2(x(order)[pose], y(order)[pose]);
    }

    /** A track whose value at an order and pose is worked out afresh on each call. */
    static Track of(int count, BiFunction<Integer, Integer, Vec2> values) {
        return new Track() {
            @Override
            public double[] x(int order) {
                return IntStream.range(0, count)
                        .mapToDouble(pose -> at(order, pose).x())
                        .toArray();
            }

            @Override
            public double[] y(int order) {
                return IntStream.range(0, count)
                        .mapToDouble(pose -> at(order, pose).y())
                        .toArray();
            }

            @Override
            public Vec2 at(int order, int pose) {
                return values.apply(order, pose);
            }
        };
    }
}
