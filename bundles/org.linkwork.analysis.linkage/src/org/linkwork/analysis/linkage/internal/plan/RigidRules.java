package org.linkwork.analysis.linkage.internal.plan;

import java.util.Optional;
import org.linkwork.analysis.linkage.internal.model.Axes;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.Hold;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.step.Blend;
import org.linkwork.analysis.linkage.internal.step.DrivenAxis;
import org.linkwork.analysis.linkage.internal.step.DrivenPoint;
import org.linkwork.analysis.linkage.internal.step.Fixed;
import org.linkwork.core.geometry.Vec2;

/** Places what follows from one link's rigidity, from sliders and from drives, with no choice of branch. */
final class RigidRules {
    private final Draft draft;
    private final Linkage linkage;

    RigidRules(Draft draft) {
        this.draft = draft;
        linkage = draft.linkage();
    }

    void start() {
        draft.learnAxis(Link.FRAME, draft.add((id, variant, made) -> new Fixed(id, Axes.WORLD.xAxis())));
        draft.markPlaced(Link.FRAME);
        for (int node : Nodes.of(linkage, Link.FRAME)) {
            draft.learnNode(
                    node,
                    draft.add((id, variant, made) -> new Fixed(id, Nodes.local(variant.linkage(), Link.FRAME, node))));
        }
        for (Hold hold : draft.driven().holds()) {
            int link = hold.second();
            draft.learnAxis(
                    link,
                    draft.add((id, variant, made) ->
                            new Fixed(id, variant.linkage().link(link).drawn().xAxis())));
        }
    }

    void apply(int link) {
        if (draft.axis(link) == Draft.UNKNOWN) {
            byDrive(link)
                    .or(() -> bySlider(link))
                    .or(() -> byTwoNodes(link))
                    .ifPresent(step -> draft.learnAxis(link, step));
        }
        for (int drive = 0; drive < draft.driven().drives().size(); drive++) {
            if (draft.driven().coordinate(drive) instanceof Coordinate.Travel travel) {
                byTravel(link, drive, travel.index());
            }
        }
        int anchor = draft.anchor(link);
        if (anchor == Draft.UNKNOWN) {
            return;
        }
        boolean isPlaced = draft.axis(link) != Draft.UNKNOWN;
        if (isPlaced) {
            draft.markPlaced(link);
        }
        for (int node : Nodes.of(linkage, link)) {
            if (draft.node(node) == Draft.UNKNOWN && isPlaced) {
                draft.learnNode(
                        node,
                        draft.offset(draft.node(anchor), link, variant -> Nodes.span(variant, link, anchor, node)));
            } else if (draft.node(node) == Draft.UNKNOWN && coincide(link, anchor, node)) {
                draft.learnNode(node, draft.node(anchor));
            }
        }
    }

    private Optional<Integer> byDrive(int link) {
        for (int i = 0; i < draft.driven().drives().size(); i++) {
            Coordinate turn = draft.driven().coordinate(i);
            int other = turn.first() + turn.second() - link;
            if (turn.isAngle()
                    && (turn.first() == link || turn.second() == link)
                    && draft.axis(other) != Draft.UNKNOWN) {
                int drive = i;
                int base = draft.axis(other);
                int sign = turn.second() == link ? 1 : -1;
                return Optional.of(draft.add((id, variant, made) -> new DrivenAxis(
                        id, other == Link.FRAME ? Optional.empty() : Optional.of(made[base]), drive, sign)));
            }
        }
        return Optional.empty();
    }

    private Optional<Integer> bySlider(int link) {
        for (int index : draft.guidesAt(link)) {
            Guide guide = draft.guide(index);
            int other = guide.first() + guide.second() - link;
            if (guide.isSlider() && draft.axis(other) != Draft.UNKNOWN) {
                int sign = guide.second() == link ? 1 : -1;
                return Optional.of(draft.direction(
                        other,
                        variant ->
                                Vec2.polar(1, sign * variant.guides().get(index).twist())));
            }
        }
        return Optional.empty();
    }

    private Optional<Integer> byTwoNodes(int link) {
        int anchor = draft.anchor(link);
        for (int node : Nodes.of(linkage, link)) {
            if (node != anchor && draft.node(node) != Draft.UNKNOWN && !coincide(link, anchor, node)) {
                int from = draft.node(anchor);
                int to = draft.node(node);
                return Optional.of(draft.add((id, variant, made) ->
                        Blend.axis(id, made[from], made[to], Nodes.span(variant.linkage(), link, anchor, node))));
            }
        }
        return Optional.empty();
    }

    /** A driven guide places its runner on a placed guide link, or the guide link under a known runner. */
    private void byTravel(int link, int drive, int index) {
        Guide guide = draft.guide(index);
        int carrier = guide.first();
        int runner = Nodes.runner(linkage, guide);
        boolean runnerKnown = draft.node(runner) != Draft.UNKNOWN;
        if (link == guide.second() && draft.isPlaced(carrier) && !runnerKnown) {
            int origin =
                    draft.offset(draft.node(Nodes.origin(linkage, carrier)), carrier, variant -> line(variant, index)
                            .origin());
            draft.learnNode(runner, driven(origin, carrier, index, drive, 1));
        } else if (link == carrier
                && runnerKnown
                && draft.axis(link) != Draft.UNKNOWN
                && draft.anchor(link) == Draft.UNKNOWN) {
            int origin = draft.offset(draft.node(runner), carrier, variant -> line(variant, index)
                    .origin()
                    .times(-1));
            draft.learnNode(Nodes.origin(linkage, link), driven(origin, carrier, index, drive, -1));
        }
    }

    private int driven(int origin, int carrier, int index, int drive, int sign) {
        int direction =
                draft.direction(carrier, variant -> line(variant, index).xAxis().times(sign));
        return draft.add((id, variant, made) -> new DrivenPoint(id, made[origin], made[direction], drive));
    }

    private static Axes line(Linkage variant, int guide) {
        return variant.guides().get(guide).line();
    }

    /** The two pins of a bar never do, which spares every variant the question. */
    private boolean coincide(int link, int first, int second) {
        boolean isBar = linkage.link(link).pinCount() == 2
                && linkage.link(link).points().size() == 2;
        return !isBar
                && draft.assume(
                        variant -> Nodes.span(variant, link, first, second).length() <= variant.noise());
    }
}
