package org.linkwork.analysis.drive.internal.belt;

import java.util.Optional;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;

/**
 * The pitch radii and signed speeds of a belt's pulleys. Those the model leaves open are NaN: both speeds, or all of
 * the driven pulley.
 */
record Pulleys(double driver, double driven, double driverSpeed, double drivenSpeed) {
    /** Solves r1 w1 kept = r2 w2, where {@code kept} is the share of the rim speed left after slip and creep. */
    static Pulleys of(Element model, double kept) {
        Element first = Shafts.wheel(model, BeltSchema.DRIVER);
        double w1 = speed(first);
        if (model.child(BeltSchema.DRIVEN).isEmpty()) {
            Givens.none(
                    model,
                    "without a 'driven' pulley",
                    Loop.CENTRES,
                    BeltSchema.LENGTH,
                    Loop.CROSSED,
                    BeltSchema.SLIP,
                    BeltSchema.MODULUS);
            return new Pulleys(pitchRadius(model, first.get(BeltSchema.DIAMETER)), Double.NaN, w1, Double.NaN);
        }
        Element second = Shafts.wheel(model, BeltSchema.DRIVEN);
        Shafts.requireThree(first, second, BeltSchema.DIAMETER);
        double r1 = pitchRadius(model, first.find(BeltSchema.DIAMETER).orElse(Double.NaN));
        double r2 = pitchRadius(model, second.find(BeltSchema.DIAMETER).orElse(Double.NaN));
        double w2 = speed(second);
        Shafts.checkDirection(first, second, model.get(Loop.CROSSED));
        double sense = model.get(Loop.CROSSED) ? -1 : 1;
        if (Double.isNaN(r1)) {
            r1 = real(model, first, r2 * Math.abs(w2 / w1) / kept);
        } else if (Double.isNaN(r2)) {
            r2 = real(model, second, r1 * Math.abs(w1 / w2) * kept);
        } else if (Double.isNaN(w1)) {
            w1 = sense * w2 * r2 / (r1 * kept);
        }
        return new Pulleys(r1, r2, w1, sense * w1 * r1 * kept / r2);
    }

    boolean hasDriven() {
        return !Double.isNaN(driven);
    }

    boolean hasSpeed() {
        return !Double.isNaN(driverSpeed);
    }

    double beltSpeed() {
        return Math.abs(driverSpeed) * driver;
    }

    Loop spaced(Element model) {
        return Loop.spaced(driver, driven, model.get(Loop.CROSSED));
    }

    /** The belt's path, when its centres or its length are given. */
    Optional<Loop> loop(Element model) {
        Givens.atMost(1, model, Loop.CENTRES, BeltSchema.LENGTH, BeltSchema.WRAP);
        Loop touching = new Loop(driver, driven, driver + driven, model.get(Loop.CROSSED));
        if (!model.has(BeltSchema.LENGTH)) {
            return model.find(Loop.CENTRES)
                    .map(centres -> touching.withCentres(centres).clear(model, Loop.CENTRES));
        }
        double length = model.get(BeltSchema.LENGTH);
        if (length <= touching.length()) {
            throw Sizing.impossible(
                    model,
                    BeltSchema.LENGTH,
                    "the belt is too short to go round both pulleys",
                    "it must be longer than " + Measure.LENGTH.format(touching.length()));
        }
        double centres = Sizing.solve(c -> touching.withCentres(c).length(), length, touching.centres(), length);
        return Optional.of(touching.withCentres(centres));
    }

    private static double speed(Element pulley) {
        return pulley.has(Shafts.SPEED) ? Duty.running(pulley, Shafts.SPEED) : Double.NaN;
    }

    private static double pitchRadius(Element model, double diameter) {
        return (diameter + model.get(BeltSchema.THICKNESS)) / 2;
    }

    private static double real(Element model, Element pulley, double pitchRadius) {
        if (2 * pitchRadius <= model.get(BeltSchema.THICKNESS)) {
            throw Sizing.impossible(
                    pulley,
                    Shafts.SPEED,
                    "these speeds need a pulley of no size",
                    "use a thinner belt or enlarge the other pulley");
        }
        return pitchRadius;
    }
}
