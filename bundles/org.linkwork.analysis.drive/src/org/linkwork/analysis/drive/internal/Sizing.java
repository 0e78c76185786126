package org.linkwork.analysis.drive.internal;

import java.util.function.DoubleUnaryOperator;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.internal.search.Searches;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Property;

/** Steps that every design calculation shares. */
public final class Sizing {
    public static final Code OVERLOADED =
            Code.warning("overloaded", "A belt or chain is asked to carry more than its stated limit allows.");

    /** A need this fraction above a whole number is rounding noise. */
    private static final double NOISE = 1e-9;

    private Sizing() {}

    /** The least whole number that meets a need. */
    public static double roundUp(double need) {
        return Math.ceil(need * (1 - NOISE));
    }

    public static boolean exceeds(double demand, double limit) {
        return demand > limit * (1 + NOISE);
    }

    /** Where a monotonic function reaches a target that lies between its values at the ends (Brent's method). */
    public static double solve(DoubleUnaryOperator function, double target, double low, double high) {
        return Searches.root(x -> function.applyAsDouble(x) - target, low, high);
    }

    public static ModelFault impossible(Element element, Property<?> property, String message, String hint) {
        return Codes.IMPOSSIBLE_DATA
                .at(element.site(property), message)
                .withHint(hint)
                .fault();
    }
}
