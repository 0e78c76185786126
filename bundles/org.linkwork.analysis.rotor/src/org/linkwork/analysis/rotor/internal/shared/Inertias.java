package org.linkwork.analysis.rotor.internal.shared;

import java.util.List;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** The ways to give a rotor's polar moment of inertia. */
public final class Inertias {
    public static final Property<Double> INERTIA =
            Property.positive("inertia", Measure.INERTIA, "Moment of inertia about its own axis.");
    public static final Property<Double> MASS = Property.positive("mass", Measure.MASS, "Mass of the rotor.");
    public static final Property<Double> GYRATION =
            Property.positive("gyration", Measure.LENGTH, "Radius of gyration; with mass, in place of inertia.");
    public static final Property<Double> DIAMETER = Property.positive(
            "diameter", Measure.LENGTH, "Diameter of a uniform solid disc; with mass, in place of inertia.");
    public static final List<Property<?>> PROPERTIES = List.of(INERTIA, MASS, GYRATION, DIAMETER);

    private Inertias() {}

    /** For a rotor whose mass matters only through its inertia. */
    public static double of(Element rotor) {
        double inertia = ofHeavy(rotor);
        if (rotor.has(INERTIA)) {
            Givens.none(rotor, "beside 'inertia'", MASS);
        }
        return inertia;
    }

    /** For a rotor whose weight matters too. */
    public static double ofHeavy(Element rotor) {
        Givens.exactlyOne(rotor, INERTIA, GYRATION, DIAMETER);
        if (rotor.has(INERTIA)) {
            return rotor.get(INERTIA);
        }
        double square = rotor.has(GYRATION) ? Math.pow(rotor.get(GYRATION), 2) : Math.pow(rotor.get(DIAMETER), 2) / 8;
        return rotor.get(MASS) * square;
    }
}
