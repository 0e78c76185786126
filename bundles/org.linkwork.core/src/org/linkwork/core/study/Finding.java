package org.linkwork.core.study;

import java.util.List;
import org.linkwork.core.diagnostic.Severity;

/** A diagnostic placed in a file. The hint may be empty. */
public record Finding(
        Location location, Severity severity, String code, String message, String hint, List<Related> related) {

    /** Another place that explains it, such as where a faulty model is used. */
    public record Related(Location location, String message) {}

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
