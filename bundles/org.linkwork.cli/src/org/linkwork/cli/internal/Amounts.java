package org.linkwork.cli.internal;

import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.value.Due;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.UsageException;

/** Reads the values of options. */
final class Amounts {
    private Amounts() {}

    /** The SI value of a text such as {@code 45mm}; a UsageException that names the option when it does not suit. */
    static double si(String text, Measure measure, String option) {
        try {
            double value = Due.si(Mech.quantity(text), measure, Site.MODEL);
            if (!Double.isFinite(value)) {
                throw new UsageException("'" + text + "' is not a finite number");
            }
            return value;
        } catch (ModelFault fault) {
            String hint = fault.diagnostic().hint();
            throw new UsageException(option + ": " + fault.getMessage() + (hint.isEmpty() ? "" : "; " + hint));
        } catch (UsageException refusal) {
            throw new UsageException(option + ": " + refusal.getMessage());
        }
    }
}
