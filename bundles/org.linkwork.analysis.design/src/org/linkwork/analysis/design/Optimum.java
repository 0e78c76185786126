package org.linkwork.analysis.design;

import java.util.Map;
import org.linkwork.core.quantity.Measure;

/**
 * What an optimisation found.
 *
 * @param start the file's own values
 * @param best the best design that meets every {@code require}; if there is none, the one that comes nearest
 * @param texts the best values by parameter name, with their units, exactly as they were last checked
 * @param measure that of the objective
 * @param isSettled false when the evaluations ran out while the search was still gaining
 */
public record Optimum(
        Design start, Design best, Map<String, String> texts, Measure measure, int evaluations, boolean isSettled) {
    /** Whether the best design is worth taking in place of the start. */
    public boolean isImprovement() {
        return best.isFeasible() && !best.values().equals(start.values());
    }
}
