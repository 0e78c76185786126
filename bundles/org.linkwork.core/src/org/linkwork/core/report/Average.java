package org.linkwork.core.report;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.internal.search.Quadrature;

/** The mean over a domain by Gauss-Legendre panels, each halved until its halves agree with Lobatto's rule for it. */
final class Average {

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
        double halves = panel(Quadrature.GAUSS, low, middle) + panel(Quadrature.GAUSS, middle, high);
        if (depth == 0
                || halvingsLeft-- <= 0
                || !(Math.abs(halves - panel(Quadrature.LOBATTO, low, high)) > tolerance)) {
            return halves;
        }
        return refined(low, middle, depth - 1) + refined(middle, high, depth - 1);
    }

    private double panel(GaussIntegrator rule, double low, double high) {
        return (high - low) * rule.integrate(u -> function.applyAsDouble(low + u * (high - low)));
    }
}
