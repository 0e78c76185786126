package org.linkwork.analysis.rotor.internal.balance;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/**
 * A revolving mass as balancing sees it.
 *
 * @param vector mass times radius, in kg m, in axes that turn with the rotor
 * @param z its plane, along the shaft
 * @param radius where to draw it; NaN when only the product is known
 */
record Unbalance(Element source, Vec2 vector, double z, double radius) {
    static final Property<Double> MASS = Property.notNegative("mass", Measure.MASS, "The revolving mass.");
    static final Property<Double> RADIUS =
            Property.positive("radius", Measure.LENGTH, "Distance of the mass centre from the axis.");
    static final Property<Double> AMOUNT =
            Property.notNegative("amount", Measure.UNBALANCE, "Mass times radius, in place of 'mass' and 'radius'.");
    static final Property<Double> ANGLE = Property.number(
                    "angle", Measure.ANGLE, "Direction, counter-clockwise from a line fixed on the shaft.")
            .orElse(0.0, "0 deg");
    static final Property<Double> Z = Property.number("z", Measure.LENGTH, "Position of its plane along the shaft.")
            .orElse(0.0, "0 mm");
    static final ElementSchema SCHEMA = ElementSchema.of("unbalance", "A mass that revolves off the axis.")
            .named()
            .properties(MASS, RADIUS, AMOUNT, ANGLE, Z)
            .build();

    static Unbalance read(Element element) {
        Givens.exactlyOne(element, MASS, AMOUNT);
        if (element.has(AMOUNT)) {
            Givens.none(element, "beside 'amount'", RADIUS);
        }
        double amount = element.find(AMOUNT).orElseGet(() -> element.get(MASS) * element.get(RADIUS));
        return new Unbalance(
                element,
                Vec2.polar(amount, element.get(ANGLE)),
                element.get(Z),
                element.find(RADIUS).orElse(Double.NaN));
    }

    /** The sum of mass times radius, in kg m. */
    static Vec2 resultant(List<Unbalance> masses) {
        return sum(masses.stream().map(Unbalance::vector).toList());
    }

    /** The sum of mass times radius times distance from a plane, in kg m^2, drawn along the masses. */
    static Vec2 moment(List<Unbalance> masses, double plane) {
        return sum(masses.stream().map(mass -> mass.moment(plane)).toList());
    }

    /** What falls on {@code plane} when the masses are replaced by two, there and in {@code other}. */
    static Vec2 share(List<Unbalance> masses, double plane, double other) {
        return moment(masses, other).times(1 / (plane - other));
    }

    /** A sum that is exactly zero when its terms cancel but for rounding. */
    static Vec2 sum(List<Vec2> terms) {
        Vec2 sum = terms.stream().reduce(Vec2.ZERO, Vec2::plus);
        double size = terms.stream().mapToDouble(Vec2::length).sum();
        return sum.length() <= Common.NOISE * size ? Vec2.ZERO : sum;
    }

    /** From 0 to 2 pi; the zero vector has none. */
    static double direction(Vec2 vector) {
        return vector.length() == 0 ? Double.NaN : Angles.positive(vector.angle());
    }

    Vec2 moment(double plane) {
        return Common.same(z, plane) ? Vec2.ZERO : vector.times(z - plane);
    }
}
