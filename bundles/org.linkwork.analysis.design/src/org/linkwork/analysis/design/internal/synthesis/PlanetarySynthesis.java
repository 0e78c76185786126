package org.linkwork.analysis.design.internal.synthesis;

import java.util.List;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.quantity.Numbers;

/** Tooth counts for a sun that drives an arm inside a fixed ring, with evenly spaced planets that clear one another. */
public final class PlanetarySynthesis {
    private PlanetarySynthesis() {}

    public static Answer solve(GearTask task, int planets) {
        int[] best = {};
        for (int sun = task.fewest(); sun <= task.most(); sun++) {
            for (int planet = task.fewest(); sun + 2 * planet <= task.most(); planet++) {
                if (fits(sun, planet, planets)
                        && (best.length == 0
                                || task.prefers(
                                        ratio(sun, planet),
                                        sun + 2 * planet,
                                        ratio(best[0], best[1]),
                                        best[0] + 2 * best[1]))) {
                    best = new int[] {sun, planet};
                }
            }
        }
        if (best.length == 0) {
            throw new Unsolvable(
                    "no ring of at most " + task.most() + " teeth holds " + Phrases.count(planets, "planet"));
        }
        double reached = ratio(best[0], best[1]);
        return new Answer(
                "train",
                task.purpose("planetary train with " + Phrases.count(planets, "planet")),
                List.of(task.accept(reached)),
                List.of(
                        "module = " + task.module(),
                        "",
                        "shaft motor { speed = 1000 rpm }",
                        "shaft arm",
                        "shaft planets on arm { count = " + planets + " }",
                        "",
                        "gear sun on motor { teeth = " + best[0] + " }",
                        "gear planet on planets { teeth = " + best[1] + " }",
                        "gear ring on frame { teeth = " + (best[0] + 2 * best[1]) + ", internal = true }",
                        "mesh sun, planet",
                        "mesh planet, ring",
                        "",
                        "expect arm.ratio = " + Numbers.format(reached, 10)));
    }

    private static double ratio(int sun, int planet) {
        return 2.0 * (sun + planet) / sun;
    }

    /** Sun and ring together must divide by the planets, and full-depth tips must not touch. */
    private static boolean fits(int sun, int planet, int planets) {
        return 2 * (sun + planet) % planets == 0
                && (planets == 1 || (sun + planet) * Math.sin(Math.PI / planets) > planet + 2.5);
    }
}
