package org.linkwork.core.quantity;

/** A unit that cannot be read. */
public final class UnitException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String hint;

    UnitException(String message, String hint) {
        super(message);
        this.hint = hint;
    }

    /** What to write instead; may be empty. */
    public String hint() {
        return hint;
    }
}
