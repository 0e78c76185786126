package org.linkwork.analysis.design.internal.synthesis;

/** Says why no mechanism answers a task, in words for the user. */
public final class Unsolvable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unsolvable(String message) {
        super(message, null, false, false);
    }
}
