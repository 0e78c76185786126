package org.linkwork.analysis.gear.internal.mesh;

/** The hand of a worm's thread. */
public enum Hand {
    RIGHT,
    LEFT;

    /** 1 when the wheel turns in the worm's sense, with the worm above it and the worm's viewer to the right. */
    public int sign() {
        return this == RIGHT ? 1 : -1;
    }
}
