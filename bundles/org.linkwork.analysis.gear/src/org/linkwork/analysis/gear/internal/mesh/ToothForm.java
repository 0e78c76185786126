package org.linkwork.analysis.gear.internal.mesh;

/** Standard tooth proportions, in modules. */
public enum ToothForm {
    FULL_DEPTH(1, 0.25),
    STUB(0.8, 0.2);

    private final double addendum;
    private final double clearance;

    ToothForm(double addendum, double clearance) {
        this.addendum = addendum;
        this.clearance = clearance;
    }

    double addendum() {
        return addendum;
    }

    double clearance() {
        return clearance;
    }
}
