package org.linkwork.analysis.rotor.internal.gyroscope;

import org.linkwork.core.geometry.Vec3;

/** A side of a craft, in its own axes: x forward, y to port, z up. */
enum Side {
    BOW(1, 0, 0),
    NOSE(1, 0, 0),
    STERN(-1, 0, 0),
    TAIL(-1, 0, 0),
    PORT(0, 1, 0),
    LEFT(0, 1, 0),
    STARBOARD(0, -1, 0),
    RIGHT(0, -1, 0),
    ABOVE(0, 0, 1),
    BELOW(0, 0, -1);

    private final Vec3 direction;

    Side(double x, double y, double z) {
        direction = new Vec3(x, y, z);
    }

    Vec3 direction() {
        return direction;
    }
}
