package org.linkwork.core.schema;

import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;

/** How closely an outline to be cut follows the true curve. */
public final class ChordError {
    public static final Property<Double> PROPERTY = Property.positive(
                    "chordError", Measure.LENGTH, "How far an exported outline may stray from the true curve.")
            .otherwise("0.001 mm");
    public static final ResultKey RESULT = ResultKey.number(
                    "chordError", Measure.LENGTH, "An exported outline is within this distance of the true curve.")
            .detail();

    private static final double USUAL = 1e-6;
    /** As fractions of the part's radius. The finest bounds the number of points. */
    private static final double FINEST = 1e-7;

    private static final double COARSEST_DEFAULT = 1e-3;

    private ChordError() {}

    /** The chord error of a model whose part has about this radius. */
    public static double of(Element model, double radius) {
        double finest = FINEST * radius;
        double error = model.find(PROPERTY).orElse(Math.max(finest, Math.min(USUAL, COARSEST_DEFAULT * radius)));
        if (error < finest) {
            String message = "the chord error of a part this size cannot be below " + Measure.LENGTH.format(finest);
            throw Codes.LIMIT_EXCEEDED.at(model.site(PROPERTY), message).fault();
        }
        return error;
    }
}
