package org.linkwork.analysis.linkage.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Assigns equations to the freedoms they take away, by augmenting paths (the pebble game). A vertex is determined
 * when nothing that its equations lean on has a freedom left.
 */
final class Matching {
    /** The far end of an equation that leans on known things only. */
    static final int KNOWN = -1;

    private final Map<Integer, Integer> freedoms = new HashMap<>();
    private final Map<Integer, List<Integer>> leansOn = new HashMap<>();

    void addVertex(int vertex, int freedom) {
        freedoms.putIfAbsent(vertex, freedom);
        leansOn.putIfAbsent(vertex, new ArrayList<>());
    }

    /** Equations that find no freedom to take are redundant, and are dropped. */
    void addEquations(int first, int second, int count) {
        for (int i = 0; i < count; i++) {
            if (release(first, new HashSet<>())) {
                leansOn.get(first).add(second);
            } else if (release(second, new HashSet<>())) {
                leansOn.get(second).add(first);
            }
        }
    }

    /** Makes room at a vertex, by handing one of its equations on to that equation's other end. */
    private boolean release(int vertex, Set<Integer> seen) {
        if (vertex == KNOWN || !seen.add(vertex)) {
            return false;
        }
        List<Integer> others = leansOn.get(vertex);
        if (others.size() < freedoms.get(vertex)) {
            return true;
        }
        for (int i = 0; i < others.size(); i++) {
            if (release(others.get(i), seen)) {
                leansOn.get(others.remove(i)).add(vertex);
                return true;
            }
        }
        return false;
    }

    /** The vertices that must be solved with this one; empty if it is not determined, or needs {@code most} or more. */
    Optional<Set<Integer>> closure(int vertex, int most) {
        Set<Integer> reached = new HashSet<>(List.of(vertex));
        Deque<Integer> queue = new ArrayDeque<>(reached);
        while (!queue.isEmpty()) {
            int next = queue.pop();
            if (leansOn.get(next).size() < freedoms.get(next) || reached.size() >= most) {
                return Optional.empty();
            }
            leansOn.get(next).stream()
                    .filter(other -> other != KNOWN && reached.add(other))
                    .forEach(queue::add);
        }
        return Optional.of(reached);
    }
}
