package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.analysis.vibration.internal.common.RoundSection;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** A uniform beam as a spring, by simple bending theory. */
final class Beams {
    /** How a beam is held. */
    enum Support {
        CANTILEVER,
        SIMPLE,
        FIXED
    }

    static final Property<Support> SUPPORT = Property.choice(
                    "support", Support.class, "Built in at one end, simply supported at both, or built in at both.")
            .required();
    static final Property<Double> POSITION = Property.positive(
                    "position", Measure.LENGTH, "Where the load acts, from the first support.")
            .otherwise("the tip of a cantilever, or else mid-span");
    static final Property<Double> SECOND_MOMENT =
            Property.positive("secondMoment", Measure.SECOND_MOMENT, "Second moment of area of the section.");
    static final Property<Double> WIDTH = Property.positive("width", Measure.LENGTH, "Width of a rectangular section.");
    static final Property<Double> DEPTH =
            Property.positive("depth", Measure.LENGTH, "Depth of a rectangular section, along the motion.");
    static final ElementSchema SCHEMA = ElementSchema.of(
                    "beam", "A beam used as a spring. Give secondMoment, diameter, or width and depth.")
            .named()
            .properties(SUPPORT, RoundSection.LENGTH, RoundSection.MODULUS, POSITION, SECOND_MOMENT)
            .properties(RoundSection.DIAMETER, RoundSection.BORE, WIDTH, DEPTH, Freedom.LINEAR.springMass)
            .build();

    /** Exact for the square of a cubic. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(4, 0, 1);

    private Beams() {}

    static Spring read(Element beam) {
        Support support = beam.get(SUPPORT);
        double length = beam.get(RoundSection.LENGTH);
        boolean isCantilever = support == Support.CANTILEVER;
        double load = beam.find(POSITION).map(position -> position / length).orElse(isCantilever ? 1 : 0.5);
        if (Common.same(load, 1) ? !isCantilever : load > 1) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(beam.site(POSITION), "the load must lie within the span of " + Measure.LENGTH.format(length))
                    .fault();
        }
        double sag = deflection(support, load, load);
        DoubleUnaryOperator shape = x -> deflection(support, load, x) / sag;
        return new Spring(
                beam.get(RoundSection.MODULUS) * secondMoment(beam) / (sag * Math.pow(length, 3)),
                beam.get(Freedom.LINEAR.springMass),
                mean(shape, load),
                mean(x -> Math.pow(shape.applyAsDouble(x), 2), load));
    }

    private static double secondMoment(Element beam) {
        Givens.exactlyOne(beam, SECOND_MOMENT, RoundSection.DIAMETER, DEPTH);
        if (!beam.has(DEPTH)) {
            Givens.none(beam, "without 'depth'", WIDTH);
        }
        if (beam.has(RoundSection.DIAMETER)) {
            return RoundSection.read(beam).bending();
        }
        Givens.none(beam, "without 'diameter'", RoundSection.BORE);
        return beam.find(SECOND_MOMENT).orElseGet(() -> beam.get(WIDTH) * Math.pow(beam.get(DEPTH), 3) / 12);
    }

    /** At x, for a unit load at a, on a beam of unit length and rigidity. */
    private static double deflection(Support support, double a, double x) {
        double near = Math.min(a, x);
        double far = Math.max(a, x);
        double rest = 1 - far;
        return switch (support) {
            case CANTILEVER -> near * near * (3 * far - near) / 6;
            case SIMPLE -> rest * near * (1 - rest * rest - near * near) / 6;
            case FIXED -> rest * rest * near * near * (3 * far - (3 * far + rest) * near) / 6;
        };
    }

    private static double mean(DoubleUnaryOperator shape, double load) {
        return load * RULE.integrate(u -> shape.applyAsDouble(u * load))
                + (1 - load) * RULE.integrate(u -> shape.applyAsDouble(load + u * (1 - load)));
    }
}
