package org.linkwork.analysis.engine.internal.engine;

import org.linkwork.core.internal.search.Searches;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;

/** The crank speed at which the rod force vanishes at a given crank angle and pressure. */
record ReversalSpeed(Cylinder cylinder) implements Signal {
    /** Any speed serves to find the part of the force that grows with its square; a high one loses no digits. */
    private static final double PROBE = 1e4;

    @Override
    public double at(double angle) {
        double inertia = inertia(angle);
        double squared = -atRest(angle) / inertia;
        return inertia == 0 || squared < 0 ? Double.NaN : Math.sqrt(Math.abs(squared));
    }

    /** Near mid-stroke the inertia force vanishes, so no speed cancels a load there. */
    @Override
    public Extreme max(Domain domain) {
        if (inertia(0) * inertia(Math.PI) < 0) {
            for (double from = 0; from < cylinder.gas().cycle() - 1; from += Math.PI) {
                double angle = Searches.root(this::inertia, from, from + Math.PI);
                if (Math.abs(atRest(angle)) > 1e-9) {
                    return new Extreme(Double.POSITIVE_INFINITY, angle);
                }
            }
        }
        return Signal.super.max(domain);
    }

    /** Where the load passes smoothly through zero by itself, it reverses at any speed. */
    @Override
    public Extreme min(Domain domain) {
        Extreme found = Signal.super.min(domain);
        boolean passes = found.value() < 0.1 && atRest(found.input() - 1e-6) * atRest(found.input() + 1e-6) <= 0;
        return passes ? new Extreme(0, found.input()) : found;
    }

    private double atRest(double angle) {
        return cylinder.loads(angle, 0).rodForce();
    }

    private double inertia(double angle) {
        return (cylinder.loads(angle, PROBE).rodForce() - atRest(angle)) / (PROBE * PROBE);
    }
}
