package org.linkwork.analysis.linkage.internal.step;

import java.util.Arrays;
import org.linkwork.core.geometry.Vec2;

/** A point of the frame, or a direction that never changes. */
public final class Fixed extends Step {
    private final Vec2 value;

    public Fixed(int id, Vec2 value) {
        super(id, 0, 0);
        this.value = value;
    }

    Vec2 value() {
        return value;
    }

    @Override
    double[][] compute(Batch batch, int order) {
        if (order > 0) {
            double[] zeros = new double[batch.count()];
            return new double[][] {zeros, zeros};
        }
        double[][] values = vectors(batch.count());
        Arrays.fill(values[X], value.x());
        Arrays.fill(values[Y], value.y());
        return values;
    }
}
