package org.linkwork.analysis.drive.internal.face;

/** How pressure is spread over a rubbing face. */
enum Theory {
    /** The same everywhere, as on a new face. */
    UNIFORM_PRESSURE,
    /** Inversely as the radius, as on a face that has run in. */
    UNIFORM_WEAR
}
