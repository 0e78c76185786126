package org.linkwork.analysis.linkage.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Walks the graph whose vertices are links and whose edges are pairs. */
public final class Loops {
    private final Linkage linkage;
    private final Map<Integer, List<KinematicPair>> pairsAt = new HashMap<>();

    public Loops(Linkage linkage) {
        this.linkage = linkage;
        for (KinematicPair pair : linkage.pairs()) {
            if (!(pair instanceof Hinge)) {
                pairsAt.computeIfAbsent(pair.first(), key -> new ArrayList<>()).add(pair);
                pairsAt.computeIfAbsent(pair.second(), key -> new ArrayList<>()).add(pair);
            }
        }
    }

    /** The links that no chain of pairs joins to the frame. */
    public List<Link> detached() {
        Map<Integer, Integer> reached = paths(Link.FRAME, -1, -1);
        return linkage.links().stream()
                .filter(link -> !reached.containsKey(link.index()))
                .toList();
    }

    /** The shortest loop in which two joined links follow each other, or just those two. {@code pin} joins them, or is -1. */
    public List<Integer> through(int first, int second, int pin) {
        Map<Integer, Integer> reached = paths(second, first, pin);
        if (!reached.containsKey(first)) {
            return List.of(first, second);
        }
        List<Integer> loop = new ArrayList<>();
        for (int link = first; link != second; link = reached.get(link)) {
            loop.add(link);
        }
        loop.add(second);
        Collections.reverse(loop);
        Collections.rotate(loop, -Math.max(0, loop.indexOf(Link.FRAME)));
        return loop;
    }

    /** Each link reached, with the link before it. The search does not step straight to {@code shunned}, or use a pin. */
    private Map<Integer, Integer> paths(int start, int shunned, int barredPin) {
        Map<Integer, Integer> before = new HashMap<>(Map.of(start, start));
        Set<Integer> usedPins = new HashSet<>(Set.of(barredPin));
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int link = queue.poll();
            List<Integer> next = new ArrayList<>();
            linkage.link(link).points().stream()
                    .filter(usedPins::add)
                    .forEach(pin -> next.addAll(linkage.point(pin).links()));
            pairsAt.getOrDefault(link, List.of()).forEach(pair -> next.add(pair.first() + pair.second() - link));
            for (int other : next) {
                if (!(link == start && other == shunned) && before.putIfAbsent(other, link) == null) {
                    queue.add(other);
                }
            }
        }
        return before;
    }
}
