package org.linkwork.analysis.drive.internal.belt;

import org.linkwork.core.geometry.Angles;

/** The tooth counts of a chain drive, and the geometry that follows from them. */
record Sprockets(double pitch, int driver, int driven) {
    /** Pitch radius: the pitch is a chord of this circle. */
    double radius(int teeth) {
        return pitch / (2 * Math.sin(Math.PI / teeth));
    }

    Loop loop(double centres) {
        return new Loop(radius(driver), radius(driven), centres, false);
    }

    /** Length in pitches, by the usual series for an open drive. */
    double links(double centres) {
        return 2 * centres / pitch + (driver + driven) / 2.0 + spread() * pitch / centres;
    }

    /** The inverse of {@link #links}; NaN when the chain cannot close. */
    double centres(double links) {
        double free = links - (driver + driven) / 2.0;
        return pitch / 4 * (free + Math.sqrt(free * free - 8 * spread()));
    }

    /** Chain travel per radian of the driver, with a roller at the top of the sprocket at angle 0. */
    double reach(double angle) {
        return radius(driver) * Math.cos(Math.IEEEremainder(angle, Angles.TURN / driver));
    }

    private double spread() {
        return Math.pow((driven - driver) / Angles.TURN, 2);
    }
}
