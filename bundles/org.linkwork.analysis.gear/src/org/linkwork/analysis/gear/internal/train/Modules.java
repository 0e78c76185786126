package org.linkwork.analysis.gear.internal.train;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.linkwork.analysis.gear.internal.mesh.Teeth;
import org.linkwork.core.quantity.Measure;

/** The module of each gear: its own, or else the train's, or else a mate's. */
final class Modules {
    private static final double NOMINAL = 1e-3;

    private final Groups meshed = new Groups();
    private final Map<String, Gear> givers = new LinkedHashMap<>();
    private final Optional<Double> common;

    Modules(Train train) {
        common = Teeth.findModule(train.model());
        train.meshes()
                .forEach(mesh -> meshed.join(mesh.first().name(), mesh.second().name()));
        for (Gear gear : train.gears()) {
            if (own(gear).isPresent()) {
                givers.putIfAbsent(meshed.of(gear.name()), gear);
            }
        }
        train.meshes().forEach(this::requireEqual);
    }

    boolean isKnown(Gear gear) {
        return find(gear).isPresent();
    }

    /** When none is known, one that serves to draw and compare. */
    double of(Gear gear) {
        return find(gear)
                .or(() -> givers.values().stream().findFirst().flatMap(Modules::own))
                .orElse(NOMINAL);
    }

    private Optional<Double> find(Gear gear) {
        return own(gear).or(() -> common).or(() -> Optional.ofNullable(givers.get(meshed.of(gear.name())))
                .flatMap(Modules::own));
    }

    private void requireEqual(Pairing mesh) {
        double first = of(mesh.first());
        double second = of(mesh.second());
        if (Math.abs(first - second) > 1e-9 * first) {
            throw TrainCodes.MODULES
                    .at(
                            mesh.element().site(),
                            mesh.first().name() + " has a module of " + Measure.LENGTH.format(first) + " and "
                                    + mesh.second().name() + " of " + Measure.LENGTH.format(second))
                    .withHint("gears in mesh need the same module")
                    .fault();
        }
    }

    private static Optional<Double> own(Gear gear) {
        return Teeth.findModule(gear.element());
    }
}
