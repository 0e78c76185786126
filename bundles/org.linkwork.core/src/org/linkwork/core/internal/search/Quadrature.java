package org.linkwork.core.internal.search;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Two rules of the same degree over 0 to 1. Lobatto's has nodes at the ends, so it disagrees with Gauss's wherever a
 * jump lies; two Gauss rules would agree on a jump outside all their nodes.
 */
public final class Quadrature {
    public static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6, 0, 1);
    public static final GaussIntegrator LOBATTO = lobatto();

    private Quadrature() {}

    /** The ends lie just inside, since a function may jump exactly there. */
    private static GaussIntegrator lobatto() {
        double inset = 1e-10;
        double inner = Math.sqrt(5.0 / 11 - 2 * Math.sqrt(5.0 / 3) / 11) / 2;
        double outer = Math.sqrt(5.0 / 11 + 2 * Math.sqrt(5.0 / 3) / 11) / 2;
        double innerWeight = (124 + 7 * Math.sqrt(15)) / 700;
        double outerWeight = (124 - 7 * Math.sqrt(15)) / 700;
        return new GaussIntegrator(
                new double[] {inset, 0.5 - outer, 0.5 - inner, 0.5, 0.5 + inner, 0.5 + outer, 1 - inset},
                new double[] {1.0 / 42, outerWeight, innerWeight, 128.0 / 525, innerWeight, outerWeight, 1.0 / 42});
    }
}
