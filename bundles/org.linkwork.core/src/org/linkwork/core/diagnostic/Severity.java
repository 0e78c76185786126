package org.linkwork.core.diagnostic;

import java.util.Locale;

/** Only an error fails a check. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    /** The word in messages and JSON. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
