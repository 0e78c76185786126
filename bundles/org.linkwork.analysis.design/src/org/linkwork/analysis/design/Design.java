package org.linkwork.analysis.design;

import java.util.List;

/**
 * A model at one set of parameter values, as an optimisation sees it.
 *
 * @param values the varied parameters, in SI
 * @param objective SI; NaN when the model has no results there
 * @param unmet each {@code require} that fails as it is written, or why there are no results
 */
public record Design(List<Double> values, double objective, List<String> unmet) {
    public boolean isFeasible() {
        return unmet.isEmpty();
    }
}
