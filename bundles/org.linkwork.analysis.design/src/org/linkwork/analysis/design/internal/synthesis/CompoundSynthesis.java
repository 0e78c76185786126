package org.linkwork.analysis.design.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.quantity.Numbers;

/** Tooth counts for pairs of gears in a row, by a search of them all. */
public record CompoundSynthesis(GearTask task) {
    public static final int MOST_STAGES = 4;

    /** With no tolerance given, stages are added until the ratio is this near. */
    private static final double NEAR = 1e-4;

    private record Teeth(int[] drivers, int[] driven) {
        double ratio() {
            return (double) product(driven) / product(drivers);
        }
    }

    /** With the fewest stages that come near enough. */
    public Answer fewestStages() {
        Teeth best = search(1);
        for (int stages = 2;
                stages <= MOST_STAGES
                        && task.error(best.ratio()) > task.tolerance().orElse(NEAR) + 1e-13;
                stages++) {
            Teeth longer = search(stages);
            best = task.error(longer.ratio()) < task.error(best.ratio()) ? longer : best;
        }
        return answer(best, false);
    }

    public Answer withStages(int stages) {
        return answer(search(stages), false);
    }

    /** Two stages with the same total of teeth, so that the output is in line with the input. */
    public Answer reverted() {
        int[] best = {task.fewest(), task.fewest(), 2 * task.fewest()};
        double reached = 1;
        for (int sum = 2 * task.fewest(); sum <= 2 * task.most(); sum++) {
            int highest = Math.min(task.most(), sum - task.fewest());
            for (int first = sum - highest; first <= highest; first++) {
                for (int second = first; second <= highest; second++) {
                    double ratio = (double) (sum - first) * (sum - second) / (first * second);
                    if (task.prefers(ratio, sum, reached, best[2])) {
                        best = new int[] {first, second, sum};
                        reached = ratio;
                    }
                }
            }
        }
        return answer(new Teeth(new int[] {best[0], best[1]}, new int[] {best[2] - best[0], best[2] - best[1]}), true);
    }

    private Teeth search(int stages) {
        ToothProducts all = new ToothProducts(stages, task.fewest(), task.most());
        double tolerance = task.tolerance().orElse(0);
        int drivers = 0;
        int driven = 0;
        for (int i = 0; i < all.size(); i++) {
            double wanted = all.product(i) * task.ratio();
            int last = Math.min(all.size() - 1, all.floor(wanted * (1 + tolerance)) + 1);
            // Counts with a product of p total at least stages * p^(1 / stages), which only rises from here on.
            boolean isNear = task.error((double) all.product(driven) / all.product(drivers)) <= tolerance;
            double least = stages
                    * (Math.pow(all.product(i), 1.0 / stages) + Math.pow(wanted * (1 - tolerance), 1.0 / stages));
            if (isNear && least > all.total(drivers) + all.total(driven) + 1) {
                break;
            }
            for (int j = all.floor(wanted * (1 - tolerance)); j <= last; j++) {
                if (task.prefers(
                        (double) all.product(j) / all.product(i),
                        all.total(i) + all.total(j),
                        (double) all.product(driven) / all.product(drivers),
                        all.total(drivers) + all.total(driven))) {
                    drivers = i;
                    driven = j;
                }
            }
        }
        return new Teeth(all.counts(drivers), all.counts(driven));
    }

    private Answer answer(Teeth teeth, boolean isReverted) {
        String nearness = task.accept(teeth.ratio());
        int stages = teeth.drivers().length;
        IntFunction<String> shaft =
                i -> i == 0 ? "motor" : i == stages ? "spindle" : "layshaft" + (stages > 2 ? i : "");
        List<String> members =
                new ArrayList<>(List.of("module = " + task.module(), "", "shaft motor { speed = 1000 rpm }"));
        for (int i = 1; i <= stages; i++) {
            members.add("shaft " + shaft.apply(i) + (isReverted && i == stages ? " { coaxial = motor }" : ""));
        }
        for (int i = 1; i <= stages; i++) {
            members.addAll(List.of(
                    "",
                    "gear driver" + i + " on " + shaft.apply(i - 1) + " { teeth = " + teeth.drivers()[i - 1] + " }",
                    "gear driven" + i + " on " + shaft.apply(i) + " { teeth = " + teeth.driven()[i - 1] + " }",
                    "mesh driver" + i + ", driven" + i));
        }
        boolean reverses = stages % 2 == 1;
        members.addAll(
                List.of("", "expect spindle.ratio = " + Numbers.format((reverses ? -1 : 1) * teeth.ratio(), 10)));
        return new Answer(
                "train",
                task.purpose((isReverted ? "reverted train" : "train") + " of " + Phrases.count(stages, "stage")),
                List.of(nearness, "The spindle turns " + (reverses ? "against" : "with") + " the motor."),
                members);
    }

    private static long product(int[] teeth) {
        return IntStream.of(teeth).asLongStream().reduce(1, (a, b) -> a * b);
    }
}
