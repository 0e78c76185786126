package org.linkwork.analysis.gear.internal.train;

import java.util.List;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.References;

/**
 * A mesh of a train.
 *
 * @param carrier the body in which both axes stand still: the frame, or a planet's arm
 */
record Pairing(Element element, Gear first, Gear second, String carrier) {
    List<Gear> gears() {
        return List.of(first, second);
    }

    boolean joins(Gear gear) {
        return first == gear || second == gear;
    }

    Gear mate(Gear gear) {
        return gear == first ? second : first;
    }

    /** Whether the axes are not parallel. */
    boolean isCrossed() {
        return first.isBevel() || first.isWorm() || second.isWorm();
    }

    boolean isFixed() {
        return carrier.equals(References.FRAME);
    }

    String label() {
        return element.label();
    }
}
