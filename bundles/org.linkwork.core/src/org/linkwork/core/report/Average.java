package org.linkwork.core.report;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.linkwork.core.diagnostic.Cancellation;

/**
 * The mean over a domain by Gauss-Legendre panels, each halved until its halves agree with Lobatto's rule for the whole.
 * That rule has nodes at the ends, so a jump cannot hide outside all the nodes.
 */
final class Average {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6, 0, 1);
    private static final GaussIntegrator CHECK = lobatto();
    private static final int PANELS = 48;
    private static final int DEEPEST = 24;
    private static final double TOLERANCE = 1e-12;
    /** Bounds the work on a noisy function, where halving never settles. */
    private static final int MOST_HALVINGS_PER_PANEL = 200;

    private final DoubleUnaryOperator function;
    private final Domain domain;
    private final double tolerance;
    private int halvingsLeft;

    /** {@code size} is the greatest magnitude of the function. */
    Average(DoubleUnaryOperator function, Domain domain, double size) {
        this.function = function;
        this.domain = domain;
        tolerance = TOLERANCE * size * (domain.high() - domain.low());
    }

    double find() {
        double span = domain.high() - domain.low();
        if (span == 0) {
            return function.applyAsDouble(domain.low());
        }
        double sum = 0;
        for (Pieces.Piece piece : Pieces.of(domain, PANELS, 1)) {
            for (int i = 0; i < piece.parts(); i++) {
                Cancellation.check();
                halvingsLeft = MOST_HALVINGS_PER_PANEL;
                sum += refined(piece.at(i), piece.at(i + 1), DEEPEST);
            }
        }
        return sum / span;
    }

    private double refined(double low, double high, int depth) {
        double middle = (low + high) / 2;
        double halves = panel(RULE, low, middle) + panel(RULE, middle, high);
        if (depth == 0 || halvingsLeft-- <= 0 || !(Math.abs(halves - panel(CHECK, low, high)) > tolerance)) {
            return halves;
        }
        return refined(low, middle, depth - 1) + refined(middle, high, depth - 1);
    }

    private double panel(GaussIntegrator rule, double low, double high) {
        return (high - low) * rule.integrate(u -> function.applyAsDouble(low + u * (high - low)));
    }

    /** Seven points from 0 to 1. The ends lie just inside, since a series may jump exactly there. */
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
