package org.linkwork.dsl.internal.value;

import java.util.List;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.dsl.internal.Limits;
import org.linkwork.dsl.internal.value.Datum.Varying;

/** Refuses values that double at every step, before they take the memory or time they stand for. */
final class Weights {
    private Weights() {}

    static int sum(List<Datum> parts) {
        long sum = 1;
        boolean varies = false;
        for (Datum part : parts) {
            sum += part.weight();
            varies |= part instanceof Varying;
        }
        int limit = varies ? Limits.FORMULA_STEPS : Limits.VALUES;
        if (sum > limit) {
            String message = varies
                    ? "written out, the formula would have more than " + limit + " steps"
                    : "the value would hold more than " + limit + " numbers";
            throw Misfits.of(Codes.LIMIT_EXCEEDED, message, "");
        }
        return (int) sum;
    }
}
