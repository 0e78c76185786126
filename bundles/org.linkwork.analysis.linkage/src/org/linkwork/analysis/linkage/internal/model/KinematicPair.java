package org.linkwork.analysis.linkage.internal.model;

import org.linkwork.analysis.linkage.internal.constraint.Constraint;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;

/** A joint between two links: constraints whose residuals are zero in every assembled pose. */
public interface KinematicPair extends Constraint {
    /** The element that declares it. */
    Element source();

    /** Its sort as a table lists it, such as "turning". */
    String kind();

    /** Whether the pair leaves a link free to spin about this point of the link's own axes. */
    default boolean letsSpin(int link, Vec2 centre) {
        return false;
    }
}
