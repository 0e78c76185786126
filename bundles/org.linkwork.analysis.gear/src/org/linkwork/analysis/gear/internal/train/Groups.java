package org.linkwork.analysis.gear.internal.train;

import java.util.HashMap;
import java.util.Map;

/** Names sorted into groups by joining them in pairs. */
final class Groups {
    private final Map<String, String> leaders = new HashMap<>();

    void join(String first, String second) {
        String kept = of(first);
        String merged = of(second);
        if (!kept.equals(merged)) {
            leaders.put(merged, kept);
        }
    }

    /** The name that stands for this one's group. */
    String of(String name) {
        String leader = name;
        while (leaders.containsKey(leader)) {
            leader = leaders.get(leader);
        }
        return leader;
    }
}
