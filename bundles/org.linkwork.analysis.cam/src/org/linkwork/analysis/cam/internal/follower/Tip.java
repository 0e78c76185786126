package org.linkwork.analysis.cam.internal.follower;

/** The part of a follower that touches the cam. */
public enum Tip {
    KNIFE_EDGE,
    ROLLER,
    FLAT,
    SPHERICAL
}
