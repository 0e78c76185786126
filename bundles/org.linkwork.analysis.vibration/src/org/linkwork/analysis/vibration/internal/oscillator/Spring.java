package org.linkwork.analysis.vibration.internal.oscillator;

/**
 * An elastic member whose own mass is counted by Rayleigh's method, from its static shape scaled to 1 at the load.
 *
 * @param mean the mean of that shape along it
 * @param meanSquare the mean of its square
 */
record Spring(double stiffness, double mass, double mean, double meanSquare) {
    /** A coil or a shaft, whose shape is a straight line. */
    static Spring uniform(double stiffness, double mass) {
        return new Spring(stiffness, mass, 1.0 / 2, 1.0 / 3);
    }

    /** What it adds to the body's mass when its foot moves {@code foot} and it stretches {@code stretch} per unit. */
    double effectiveMass(double foot, double stretch) {
        return mass * (foot * foot + 2 * foot * stretch * mean + stretch * stretch * meanSquare);
    }
}
