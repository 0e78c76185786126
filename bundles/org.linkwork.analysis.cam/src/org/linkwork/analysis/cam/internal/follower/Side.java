package org.linkwork.analysis.cam.internal.follower;

/** A side of a directed line. */
public enum Side {
    LEFT,
    RIGHT;

    /** 1 for the counter-clockwise side. */
    public int sign() {
        return this == LEFT ? 1 : -1;
    }
}
