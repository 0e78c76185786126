package org.linkwork.analysis.engine.internal.rod;

import java.util.List;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.value.Range;

/**
 * A rigid rod.
 *
 * @param centre from the big end to the mass centre
 * @param gyration the radius of gyration about the mass centre
 * @param first from the mass centre to the first of the dynamically equivalent masses
 */
record Rod(double length, double mass, double centre, double gyration, double first) {
    static Rod of(Element model) {
        double length = model.get(RodSchema.LENGTH);
        double mass = model.get(RodSchema.MASS);
        List<Element> swings = model.children(RodSchema.SWING);
        double centre = swings.size() > 1 ? centreFromSwings(model, swings) : model.get(RodSchema.CENTRE);
        Range.open(0, length).require(centre, Measure.LENGTH, model.site(RodSchema.CENTRE));
        double gyration;
        if (swings.isEmpty()) {
            Givens.none(model, "without a swing test", Gravity.PROPERTY);
            Givens.exactlyOne(model, RodSchema.INERTIA, RodSchema.GYRATION);
            gyration = model.find(RodSchema.GYRATION).orElseGet(() -> Math.sqrt(model.get(RodSchema.INERTIA) / mass));
        } else {
            Givens.none(model, "beside a swing test", RodSchema.INERTIA, RodSchema.GYRATION);
            gyration = gyrationFromSwing(model, swings.get(0), centre);
        }
        return new Rod(
                length, mass, centre, gyration, model.find(RodSchema.FIRST).orElse(length - centre));
    }

    double inertia() {
        return mass * gyration * gyration;
    }

    /** From the mass centre to the second equivalent mass: the centre of percussion for the first. */
    double second() {
        return gyration * gyration / first;
    }

    double firstMass() {
        return mass * second() / (first + second());
    }

    double smallEndMass() {
        return mass * centre / length;
    }

    /** By how much two masses at the pins overstate the inertia. */
    double excessInertia() {
        return mass * centre * (length - centre) - inertia();
    }

    /** A compound pendulum hung h from its mass centre swings like a simple one of length h + k^2 / h. */
    private static double gyrationFromSwing(Element model, Element swing, double centre) {
        double arm = swing.get(RodSchema.BEYOND) + (isSmallEnd(swing) ? model.get(RodSchema.LENGTH) - centre : centre);
        if (arm <= 0) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(swing.site(RodSchema.BEYOND), "the knife edge must lie above the mass centre")
                    .fault();
        }
        double simple = simpleLength(model, swing);
        if (simple <= arm) {
            double least = Angles.TURN * Math.sqrt(arm / model.get(Gravity.PROPERTY));
            String message = "no body hung " + Measure.LENGTH.format(arm)
                    + " above its mass centre swings in less than " + Measure.TIME.format(least);
            throw Codes.IMPOSSIBLE_DATA
                    .at(swing.site(RodSchema.PERIOD), message)
                    .withHint("a period is a whole swing, there and back")
                    .fault();
        }
        return Math.sqrt(arm * (simple - arm));
    }

    /** Both tests must give the same radius of gyration, which is linear in the place of the mass centre. */
    private static double centreFromSwings(Element model, List<Element> swings) {
        if (swings.size() > 2 || isSmallEnd(swings.get(0)) == isSmallEnd(swings.get(1))) {
            throw Codes.TOO_MUCH_DATA
                    .at(swings.get(swings.size() - 1).site(), "a rod takes one swing test for each end at most")
                    .fault();
        }
        Givens.none(model, "beside two swing tests, which find it", RodSchema.CENTRE);
        Element small = swings.get(isSmallEnd(swings.get(0)) ? 0 : 1);
        Element big = swings.get(isSmallEnd(swings.get(0)) ? 1 : 0);
        double length = model.get(RodSchema.LENGTH);
        double apart = length + small.get(RodSchema.BEYOND) + big.get(RodSchema.BEYOND);
        double overSmall = simpleLength(model, small) - apart;
        double overBig = simpleLength(model, big) - apart;
        double centre = apart * overSmall / (overSmall + overBig) - big.get(RodSchema.BEYOND);
        if (Math.abs(overSmall + overBig) < 1e-6 * apart || !(centre > 0 && centre < length)) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(big.site(RodSchema.PERIOD), "the two periods fix no mass centre between the pins")
                    .withHint("check them, or give 'centre' and one test")
                    .fault();
        }
        return centre;
    }

    private static double simpleLength(Element model, Element swing) {
        return model.get(Gravity.PROPERTY) * Math.pow(swing.get(RodSchema.PERIOD) / Angles.TURN, 2);
    }

    private static boolean isSmallEnd(Element swing) {
        return swing.word(RodSchema.End.class) == RodSchema.End.SMALL_END;
    }
}
