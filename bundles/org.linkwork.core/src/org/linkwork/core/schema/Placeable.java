package org.linkwork.core.schema;

import org.linkwork.core.geometry.Pose;

/** Implemented by the {@link Analysis} of a kind whose models can be placed in one another. */
public interface Placeable {
    /**
     * The model as it is after being moved, turned and mirrored as a whole. Its children keep their number and order.
     * They may refer to elements that are not among them. A ModelFault when one of them cannot be placed so.
     */
    Element place(Element model, Pose pose);
}
