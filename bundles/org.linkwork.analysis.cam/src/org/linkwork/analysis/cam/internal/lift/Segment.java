package org.linkwork.analysis.cam.internal.lift;

import java.util.List;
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

    public double to() {
        return spans.get(spans.size() - 1).to();
    }
}
