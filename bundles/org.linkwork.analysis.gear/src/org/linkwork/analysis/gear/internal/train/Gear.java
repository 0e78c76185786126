package org.linkwork.analysis.gear.internal.train;

import java.util.Optional;
import org.linkwork.analysis.gear.internal.mesh.Teeth;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.References;

/** A gear of a train. */
record Gear(Element element) {
    String name() {
        return element.name();
    }

    /** The shaft it is fixed to, or the frame. */
    String body() {
        return element.host().orElse(References.FRAME);
    }

    /** Whether it bears its shaft's name, so that the results of that name are the shaft's. */
    boolean isNamesake() {
        return name().equals(body());
    }

    boolean isInternal() {
        return element.get(Teeth.INTERNAL);
    }

    boolean isBevel() {
        return element.has(TrainSchema.BEVEL);
    }

    boolean isWorm() {
        return element.has(TrainSchema.WORM);
    }

    /** Its sign in a mesh equation, in which two gears of one sign turn opposite ways. */
    int sign() {
        boolean isFar = element.find(TrainSchema.BEVEL).equals(Optional.of(TrainSchema.Bevel.FAR));
        return element.find(TrainSchema.WORM).map(hand -> -hand.sign()).orElse(isFar || isInternal() ? -1 : 1);
    }
}
