package org.linkwork.analysis.engine.internal.flywheel;

import java.util.Optional;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;

/**
 * Solves fluctuation of energy = inertia * mean speed^2 * fluctuation of speed for whichever the model leaves open.
 *
 * @param running empty when the model fixes no inertia and band of speeds
 */
record Balance(Optional<Double> meanSpeed, Optional<Running> running) {
    /** {@code inertia} is that of all rotating parts, referred to the shaft. */
    record Running(Speeds speeds, double inertia) {
        double fluctuation() {
            return inertia * speeds.energyPerInertia();
        }
    }

    static Balance of(Element model, Optional<Double> energy, Wheel wheel) {
        int speeds = Speeds.given(model);
        Optional<Double> inertia = wheel.givenInertia()
                .map(own ->
                        own * Math.pow(model.get(FlywheelSchema.RATIO), 2) + model.get(FlywheelSchema.SHAFT_INERTIA));
        int known = speeds + (energy.isPresent() ? 1 : 0) + (inertia.isPresent() ? 1 : 0);
        if (known > 3) {
            throw Codes.TOO_MUCH_DATA
                    .at(model.site(), "the energy, the wheel's inertia and its band of speeds are all given")
                    .withHint("drop one, and it is found from the other two")
                    .fault();
        }
        if (known == 3) {
            Running running = solve(model, energy, inertia);
            return new Balance(Optional.of(running.speeds().mean()), Optional.of(running));
        }
        if (energy.isEmpty()) {
            throw Codes.TOO_LITTLE_DATA
                    .at(model.site(), model.label() + " has nothing to even out")
                    .withHint("add 'torque', 'load', 'areas', 'energyFluctuation' or a punch")
                    .fault();
        }
        return new Balance(Speeds.mean(model), Optional.empty());
    }

    static ModelFault stalls(Element model, double energy) {
        return Codes.IMPOSSIBLE_DATA
                .at(model.site(), "the wheel would stop before it had given up " + Measure.ENERGY.format(energy))
                .withHint("raise its inertia or its speed")
                .fault();
    }

    private static Running solve(Element model, Optional<Double> energy, Optional<Double> inertia) {
        if (Speeds.given(model) == 2) {
            Speeds speeds = Speeds.fromTwo(model);
            double total = inertia.orElseGet(() -> energy.orElseThrow() / speeds.energyPerInertia());
            double present = model.get(FlywheelSchema.SHAFT_INERTIA);
            if (inertia.isEmpty() && total <= present) {
                String message = "no flywheel is needed: that band of speeds takes only "
                        + Measure.INERTIA.format(total) + ", and the shaft has " + Measure.INERTIA.format(present);
                throw Codes.IMPOSSIBLE_DATA
                        .at(model.site(), message)
                        .withHint("give the shaft's inertia as 'inertia' to find its own fluctuation of speed")
                        .fault();
            }
            return new Running(speeds, total);
        }
        double total = inertia.orElseThrow();
        double fluctuation = energy.orElseThrow();
        Speeds speeds = Speeds.fromOne(model, 2 * fluctuation / total).orElseThrow(() -> stalls(model, fluctuation));
        return new Running(speeds, total);
    }
}
