package org.linkwork.analysis.drive.internal;

import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.Property;

/** A load given as a force or as a mass. */
public final class Weight {
    public static final Property<Double> FORCE = Property.positive("load", Measure.FORCE, "The load, as a force.");
    public static final Property<Double> MASS = Property.positive("mass", Measure.MASS, "The load, as a mass.");
    public static final ResultKey RESULT = ResultKey.number("load", Measure.FORCE, "The load, given or found.");

    private Weight() {}

    /** Whichever of the two spellings the model uses, for rules that count givens. */
    public static Property<Double> spelling(Element model) {
        Givens.atMost(1, model, FORCE, MASS);
        if (model.has(MASS)) {
            return MASS;
        }
        Givens.none(model, "without 'mass'", Gravity.PROPERTY);
        return FORCE;
    }

    public static boolean isGiven(Element model) {
        return model.has(spelling(model));
    }

    public static double of(Element model) {
        return spelling(model) == MASS ? model.get(MASS) * model.get(Gravity.PROPERTY) : model.get(FORCE);
    }
}
