package org.linkwork.core.scene;

/** What a shape depicts. Each painter picks the colours and line weights, so themes and media can differ. */
public enum Ink {
    /** Fixed parts. */
    FRAME,
    /** Moving parts. */
    BODY,
    /** A second moving part that must stand out from its neighbour: a follower, a mating gear, a correction mass. */
    MATE,
    /** The driven part and its arrow. */
    DRIVE,
    /** Centre lines, pitch circles and other thin dashed lines. */
    CONSTRUCTION,
    /** A traced path or a curve. */
    TRACE,
    VELOCITY,
    ACCELERATION,
    FORCE,
    /** Names and captions. */
    TEXT,
    /** A part at fault. */
    FAULT
}
