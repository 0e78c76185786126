package org.linkwork.core.scene;

/** A conventional sign. It keeps its size on the page whatever the scale, and is turned by its mark's angle. */
public enum Symbol {
    /** A turning pair: a small open circle. */
    PIN,
    /** A pivot's stand with hatching, below the point at angle 0. Add a {@link #PIN} over it. */
    GROUND,
    /** A sliding block, long along its angle. */
    SLIDER,
    /** A tracer point: a dot. */
    POINT,
    /** A centre of mass. */
    MASS_CENTRE,
    /** An instant centre or a node: a cross. */
    CROSS,
    /** A curved arrow about the point, counter-clockwise, centred on its angle. */
    TURN_LEFT,
    /** The same, clockwise. */
    TURN_RIGHT,
    /** A short arrow from the point along its angle. */
    PUSH
}
