package org.linkwork.analysis.cam.internal.follower;

import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;

/** A follower that slides up the line x = offset, with its anchor at {@code height} when the lift is 0. */
public record Slide(double offset, double height) implements Mount {
    private static final Vec2 UP = new Vec2(0, 1);

    @Override
    public Measure measure() {
        return Measure.LENGTH;
    }

    @Override
    public Vec2 anchor(double lift) {
        return new Vec2(offset, height + lift);
    }

    @Override
    public Vec2 facing(double lift) {
        return UP;
    }

    @Override
    public Vec2 motion(Vec2 point) {
        return UP;
    }

    @Override
    public double turn() {
        return 0;
    }
}
