package org.linkwork.analysis.gear.internal.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.linkwork.analysis.gear.internal.exact.Elimination;
import org.linkwork.analysis.gear.internal.exact.Sum;
import org.linkwork.analysis.gear.internal.mesh.Mounting;
import org.linkwork.analysis.gear.internal.mesh.Teeth;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.quantity.Numbers;

/** Finds the teeth that are not given: between two axes, every mesh must span the same distance. */
final class ToothCounts {
    private final Train train;
    private final Map<String, Double> known = new HashMap<>();
    private final List<String> sought = new ArrayList<>();
    private final List<Sum> equations = new ArrayList<>();

    /** Lengths count halves of one gear's module. Shifted gears tell nothing, as they run at other distances. */
    ToothCounts(Train train, Axes axes, Modules modules) {
        this.train = train;
        for (Gear gear : train.gears()) {
            gear.element()
                    .find(TrainSchema.TEETH)
                    .ifPresentOrElse(teeth -> known.put(gear.name(), (double) teeth), () -> sought.add(gear.name()));
        }
        double unit = modules.of(train.meshes().get(0).first());
        for (Pairing mesh : axes.parallelMeshes()) {
            String distance = new TreeSet<>(axes.of(mesh)).toString();
            sought.add(distance);
            boolean isShifted =
                    mesh.gears().stream().anyMatch(gear -> gear.element().has(Teeth.SHIFT));
            boolean isPlaced = mesh.element().has(Mounting.DISTANCE);
            if (isPlaced) {
                known.put(mesh.label(), 2 * mesh.element().get(Mounting.DISTANCE) / unit);
                equations.add(Sum.of(distance, 1).plus(Sum.of(mesh.label(), -1)));
            }
            boolean isCounted = mesh.gears().stream().allMatch(gear -> known.containsKey(gear.name()));
            if (!isShifted && !(isPlaced && isCounted)) {
                equations.add(span(mesh)
                        .times(Sum.simplest(modules.of(mesh.first()) / unit))
                        .plus(Sum.of(distance, -1)));
            }
        }
    }

    /** By the gears' names. */
    Map<String, Integer> solve() {
        Elimination solved = new Elimination(equations, sought);
        Map<String, Integer> teeth = new HashMap<>();
        for (Gear gear : train.gears()) {
            double count =
                    solved.solution(gear.name()).orElseThrow(() -> open(gear)).value(known);
            if (Math.abs(count - Math.rint(count)) > 1e-6 || count < 0.5 || count > Teeth.MOST) {
                throw TrainCodes.CENTRES
                        .at(
                                gear.element().site(),
                                gear.name() + " would need " + Numbers.format(count)
                                        + " teeth to close the centre distances")
                        .withHint("change a mate's teeth, or give these with a profile 'shift'")
                        .fault();
            }
            teeth.put(gear.name(), (int) Math.rint(count));
        }
        return teeth;
    }

    private static Sum span(Pairing mesh) {
        int side = mesh.first().sign() * mesh.second().sign();
        return Sum.of(mesh.first().name(), side * mesh.first().sign())
                .plus(Sum.of(mesh.second().name(), side * mesh.second().sign()));
    }

    private static ModelFault open(Gear gear) {
        return Codes.TOO_LITTLE_DATA
                .at(gear.element().site(), gear.element().label() + " needs 'teeth'")
                .withHint("they can be left out only where the centre distances fix them")
                .fault();
    }
}
