package org.linkwork.analysis.linkage.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.core.geometry.Vec2;

/** Numbers the places that a plan solves for: the linkage's points, then an origin for each link that has no pin. */
final class Nodes {
    private Nodes() {}

    static int count(Linkage linkage) {
        return linkage.points().size() + linkage.links().size();
    }

    static boolean isPoint(Linkage linkage, int node) {
        return node < linkage.points().size();
    }

    static int origin(Linkage linkage, int link) {
        Link found = linkage.link(link);
        return found.pinCount() > 0 ? found.points().get(0) : linkage.points().size() + link;
    }

    static List<Integer> of(Linkage linkage, int link) {
        List<Integer> nodes = new ArrayList<>(linkage.link(link).points());
        if (linkage.link(link).pinCount() == 0) {
            nodes.add(origin(linkage, link));
        }
        return nodes;
    }

    static List<Integer> holders(Linkage linkage, int node) {
        return isPoint(linkage, node)
                ? linkage.point(node).links()
                : List.of(node - linkage.points().size());
    }

    static int runner(Linkage linkage, Guide guide) {
        return guide.point() == Guide.NO_PIN ? origin(linkage, guide.second()) : guide.point();
    }

    static Vec2 local(Linkage linkage, int link, int node) {
        if (!isPoint(linkage, node)) {
            return Vec2.ZERO;
        }
        return link == Link.FRAME
                ? linkage.point(node).drawn()
                : linkage.link(link).local(node);
    }

    /** From one node of a link to another, in its own axes. */
    static Vec2 span(Linkage linkage, int link, int from, int to) {
        return local(linkage, link, to).minus(local(linkage, link, from));
    }

    static Vec2 drawn(Linkage linkage, int node) {
        return isPoint(linkage, node)
                ? linkage.point(node).drawn()
                : linkage.link(holders(linkage, node).get(0)).drawn().origin();
    }
}
