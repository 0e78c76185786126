package org.linkwork.core.diagnostic;

/**
 * A kind of diagnostic.
 *
 * @param id stable, lower case with hyphens, such as {@code cannot-assemble}
 * @param meaning one sentence for the manual
 */
public record Code(String id, Severity severity, String meaning) {
    public static Code error(String id, String meaning) {
        return new Code(id, Severity.ERROR, meaning);
    }

    public static Code warning(String id, String meaning) {
        return new Code(id, Severity.WARNING, meaning);
    }

    public static Code info(String id, String meaning) {
        return new Code(id, Severity.INFO, meaning);
    }

    /** The message states the fault, in lower case with no full stop. Advice goes in the hint. */
    public Diagnostic at(Site site, String message) {
        return new Diagnostic(this, site, message, "");
    }
}
