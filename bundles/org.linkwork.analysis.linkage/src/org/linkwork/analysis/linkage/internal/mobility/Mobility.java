package org.linkwork.analysis.linkage.internal.mobility;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * The count of a mechanism's freedoms, and what is true of it.
 *
 * @param space the freedoms of a free link: 3 in the plane and 6 in space
 * @param links the frame included
 * @param pairs how many there are of each sort
 * @param idleLinks a link for each freedom that moves nothing else
 * @param overconstrained the links whose pairs repeat one another
 */
public record Mobility(
        int space,
        int links,
        Map<Sort, Integer> pairs,
        int actual,
        List<Integer> idleLinks,
        Supplier<List<Integer>> overconstrained) {
    /** A sort of pair, and the freedoms it leaves. */
    public record Sort(String name, int freedoms) {}

    public int kutzbach() {
        int count = space * (links - 1);
        for (Map.Entry<Sort, Integer> entry : pairs.entrySet()) {
            count -= (space - entry.getKey().freedoms) * entry.getValue();
        }
        return count;
    }

    public int redundant() {
        return Math.max(0, actual - kutzbach());
    }

    /** Freedoms that the count promises but the links lack, because they close only when pulled into line. */
    public int locked() {
        return Math.max(0, kutzbach() - actual);
    }

    public int idle() {
        return idleLinks.size();
    }

    /** The number of drives that the mechanism takes. */
    public int useful() {
        return actual - idle();
    }

    public int pairsWith(IntPredicate freedoms) {
        return pairs.entrySet().stream()
                .filter(entry -> freedoms.test(entry.getKey().freedoms))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** Bodies are numbered from the first moving link. */
    static List<Integer> linksOf(BitSet bodies) {
        return bodies.stream().mapToObj(body -> body + 1).toList();
    }
}
