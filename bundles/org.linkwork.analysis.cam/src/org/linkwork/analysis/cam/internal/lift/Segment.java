package org.linkwork.analysis.cam.internal.lift;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.schema.Element;

/**
 * A rise, dwell or fall in its place in the turn.
 *
 * @param name what its results are called: "rise1", "dwell1", "rise2"
 * @param travel the lift it adds, negative in a fall
 */
public record Segment(String name, Element element, double travel, List<Span> spans) {
    public double from() {
        return spans.get(0).from();
    }

    /** The true greatest value of a function of the lift, ends included. */
    public Extreme greatest(ToDoubleFunction<Lift> function) {
        if (travel == 0) {
            return new Extreme(function.applyAsDouble(spans.get(0).at(from())), from());
        }
        return spans.stream()
                .map(span -> span.greatest(function))
                .max(Comparator.comparingDouble(Extreme::value))
                .orElseThrow();
    }

    public double to() {
        return spans.get(spans.size() - 1).to();
    }
}
