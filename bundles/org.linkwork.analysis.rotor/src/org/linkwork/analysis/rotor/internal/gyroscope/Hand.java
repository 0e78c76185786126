package org.linkwork.analysis.rotor.internal.gyroscope;

/** Which way a craft or vehicle turns or rolls, as its crew see it. */
enum Hand {
    LEFT,
    RIGHT,
    PORT,
    STARBOARD;

    /** The y component of that side. */
    int sign() {
        return this == LEFT || this == PORT ? 1 : -1;
    }
}
