package org.linkwork.analysis.linkage.internal.model;

import java.util.List;
import org.linkwork.analysis.linkage.internal.schema.LinkSchemas;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;

/**
 * A ground pivot, a moving pin or a tracer point.
 *
 * @param links indices of the links that hold it, rising, so the frame comes first; empty for a loose pin
 */
public record Point(int index, Element source, Vec2 drawn, List<Integer> links) {
    public String name() {
        return source.name();
    }

    public Site site() {
        return source.site();
    }

    public boolean isFixed() {
        return !links.isEmpty() && links.get(0) == Link.FRAME;
    }

    /** Whether it was declared as a point on a link. */
    public boolean isTracer() {
        return source.is(LinkSchemas.POINT);
    }
}
