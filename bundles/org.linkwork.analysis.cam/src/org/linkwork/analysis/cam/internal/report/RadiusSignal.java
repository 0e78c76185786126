package org.linkwork.analysis.cam.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.linkwork.analysis.cam.internal.lift.Lift;
import org.linkwork.analysis.cam.internal.lift.Span;
import org.linkwork.core.internal.search.Searches;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Signal;

/** The radius of a curve drawn inside another of known curvature. It is unbounded both ways at an inflection. */
record RadiusSignal(TurnSignal curvature, double inset) implements Signal {
    @Override
    public double at(double angle) {
        return 1 / curvature.at(angle) - inset;
    }

    @Override
    public Extreme min(Domain domain) {
        return extreme(-1);
    }

    @Override
    public Extreme max(Domain domain) {
        return extreme(1);
    }

    private Extreme extreme(int sign) {
        ToDoubleFunction<Lift> smooth = curvature.smooth();
        List<Extreme> candidates = new ArrayList<>();
        for (Span span : curvature.program().spans()) {
            Extreme convex = span.greatest(smooth);
            Extreme concave = span.greatest(lift -> -smooth.applyAsDouble(lift));
            if (convex.value() > 0 && concave.value() > 0) {
                double inflection =
                        Searches.root(angle -> smooth.applyAsDouble(span.at(angle)), convex.input(), concave.input());
                return new Extreme(sign * Double.POSITIVE_INFINITY, inflection);
            }
            candidates.add(new Extreme(1 / convex.value() - inset, convex.input()));
            candidates.add(new Extreme(-1 / concave.value() - inset, concave.input()));
            candidates.add(new Extreme(at(span.from()), span.from()));
        }
        return Collections.max(candidates, Comparator.comparingDouble(candidate -> sign * candidate.value()));
    }
}
