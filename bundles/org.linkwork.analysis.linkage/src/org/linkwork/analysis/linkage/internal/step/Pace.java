package org.linkwork.analysis.linkage.internal.step;

/** The speed and acceleration of each drive. Null accelerations are all zero. Equal only when it holds the same arrays. */
public record Pace(double[] speeds, double[] accelerations) {
    /** A drive's speed at order 1, and its acceleration at order 2. */
    public double rate(int drive, int order) {
        if (order == 1) {
            return speeds[drive];
        }
        return accelerations == null ? 0 : accelerations[drive];
    }
}
