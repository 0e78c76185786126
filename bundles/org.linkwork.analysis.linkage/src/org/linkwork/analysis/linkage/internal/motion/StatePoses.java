package org.linkwork.analysis.linkage.internal.motion;

import java.util.List;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.core.geometry.Vec2;

/** Poses that are given as one {@link State} for each input, as a simulation gives them. */
public record StatePoses(Linkage linkage, double[] inputs, List<State> states) implements Poses {
    @Override
    public Track point(int point) {
        Link link = linkage.link(linkage.point(point).links().get(0));
        return onLink(link.index(), link.local(point));
    }

    @Override
    public Track origin(int link) {
        return onLink(link, Vec2.ZERO);
    }

    @Override
    public Track axis(int link) {
        return Track.of(
                count(), (order, pose) -> states.get(pose).axes(link).xAxis().derivative(order));
    }

    @Override
    public double[] angle(int link) {
        return each(pose -> states.get(pose).q()[State.PER_LINK * link + 2]);
    }

    private Track onLink(int link, Vec2 local) {
        return Track.of(
                count(),
                (order, pose) -> states.get(pose).axes(link).point(local).derivative(order));
    }
}
