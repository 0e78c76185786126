package org.linkwork.dsl.ide.internal.diagram;

import org.linkwork.core.geometry.Vec2;

/** What can be added to a mechanism, and the picks it takes. */
public enum Piece {
    /** One pick: its place, or a moving pin that is to be fixed. */
    GROUND,
    /** One pick. */
    PIN,
    /** Its two ends. */
    LINK,
    /** Its corners. */
    PLATE,
    /** The pin, then a place along the line: on the link that is to guide it, or on paper for the frame. */
    SLIDER,
    /** As for a slider. */
    SLOT,
    /** The link, then the place of the point. */
    TRACER,
    /** One pick: a link, or its pivot. */
    DRIVE,
    /** Where it acts, then a place that it points to. */
    FORCE;

    /** Directions are rounded to this angle. */
    private static final double ANGLE_STEP = Math.toRadians(15);

    /** The direction of a guide or a force, in radians, from a drag; a click gives level guides and a weight. */
    public double direction(Vec2 drag) {
        return drag.length() == 0
                ? (this == FORCE ? -Math.PI / 2 : 0)
                : Math.rint(drag.angle() / ANGLE_STEP) * ANGLE_STEP;
    }
}
