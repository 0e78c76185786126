package org.linkwork.analysis.engine.internal;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.internal.search.Quadrature;
import org.linkwork.core.report.Domain;

/** The integral of a function from the start of a domain, by Gauss-Legendre panels that close in on any jump. */
public final class RunningIntegral {

    /** A prime, so that the usual harmonics of a torque do not vanish at the end of every panel. */
    private static final int PANELS = 367;

    private static final int MOST_HALVINGS = 200_000;
    private static final double TOLERANCE = 1e-13;

    private final DoubleUnaryOperator function;
    private final NavigableMap<Double, Double> sums = new TreeMap<>();
    private final double size;
    private final double tolerance;
    private final Site site;
    private double total;
    private int halvings;

    /** Any two rules agree on the area of a wave that is odd about the middle, but not on its moment about there. */
    private record Panel(double area, double moment) {
        double difference(Panel other) {
            return Math.abs(area - other.area) + Math.abs(moment - other.moment);
        }
    }

    /** A function too rough to integrate is a ModelFault at {@code site}. */
    public RunningIntegral(DoubleUnaryOperator function, Domain domain, Site site) {
        this.function = function;
        this.site = site;
        double span = domain.high() - domain.low();
        TreeSet<Double> ends = new TreeSet<>(domain.breaks());
        for (int i = 1; i < PANELS; i++) {
            ends.add(domain.low() + span * i / PANELS);
        }
        size = ends.stream()
                .mapToDouble(x -> Math.abs(function.applyAsDouble(x)))
                .max()
                .orElse(0);
        tolerance = TOLERANCE * size * span;
        ends.add(domain.high());
        double low = domain.low();
        for (double high : ends) {
            Cancellation.check();
            add(low, high);
            low = high;
        }
    }

    public double total() {
        return total;
    }

    /** About the greatest magnitude of the function. */
    public double size() {
        return size;
    }

    /** Where the panels start. Within each the function is as smooth as a polynomial of low degree. */
    public SortedSet<Double> starts() {
        return Collections.unmodifiableSortedSet(sums.navigableKeySet());
    }

    public double upTo(double input) {
        Map.Entry<Double, Double> start = sums.floorEntry(Math.max(input, sums.firstKey()));
        return start.getValue() + panel(Quadrature.GAUSS, start.getKey(), input).area();
    }

    private void add(double low, double high) {
        Panel panel = panel(Quadrature.GAUSS, low, high);
        double middle = (low + high) / 2;
        double allowed = tolerance + TOLERANCE * Math.abs(panel.area());
        if (high - low > 1e-12 && panel.difference(panel(Quadrature.LOBATTO, low, high)) > allowed) {
            if (++halvings > MOST_HALVINGS) {
                throw Codes.LIMIT_EXCEEDED
                        .at(site, "the value varies too wildly to be integrated over the cycle")
                        .fault();
            }
            add(low, middle);
            add(middle, high);
        } else {
            sums.put(low, total);
            total += panel.area();
        }
    }

    private Panel panel(GaussIntegrator rule, double low, double high) {
        double area = 0;
        double moment = 0;
        for (int i = 0; i < rule.getNumberOfPoints(); i++) {
            double part =
                    (high - low) * rule.getWeight(i) * function.applyAsDouble(low + rule.getPoint(i) * (high - low));
            area += part;
            moment += part * (rule.getPoint(i) - 0.5);
        }
        return new Panel(area, moment);
    }
}
