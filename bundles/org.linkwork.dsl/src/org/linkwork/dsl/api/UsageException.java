package org.linkwork.dsl.api;

/** A request that does not suit the file, such as an override of a parameter it lacks. The message is for the user. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
