package org.linkwork.analysis.gear.internal.hooke;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.geometry.Vec3;

class SpinTest {
    /** The two arms of the cross stay at right angles, and the rates are those of the angle. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1.2})
    void followsTheCross(double bend) {
        for (double angle = -7; angle < 7; angle += 0.41) {
            Spin out = Spin.driving(angle).through(bend);
            Vec3 first = new Vec3(0, Math.cos(angle), Math.sin(angle));
            Vec3 second = new Vec3(-Math.sin(bend), Math.cos(bend), 0)
                    .times(-Math.sin(out.angle()))
                    .plus(new Vec3(0, 0, Math.cos(out.angle())));
            assertEquals(0, first.dot(second), 1e-12);
            assertEquals(
                    (twice(angle + 1e-6, bend).angle()
                                    - twice(angle - 1e-6, bend).angle())
                            / 2e-6,
                    twice(angle, bend).gain(),
                    1e-6);
            assertEquals(
                    (twice(angle + 1e-6, bend).gain()
                                    - twice(angle - 1e-6, bend).gain())
                            / 2e-6,
                    twice(angle, bend).gainRate(),
                    1e-6);
        }
    }

    private static Spin twice(double angle, double bend) {
        return Spin.driving(angle).through(bend).advanced(0.7).through(0.5);
    }
}
