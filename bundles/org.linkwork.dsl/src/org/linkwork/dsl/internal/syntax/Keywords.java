package org.linkwork.dsl.internal.syntax;

import java.util.Set;

/** The words that are keywords in their place, and names everywhere else. */
public final class Keywords {
    /** Keywords that start a member. */
    public static final Set<String> STATEMENTS =
            Set.of("import", "param", "place", "join", "output", "require", "expect");

    /** Keywords that follow a name or a value. */
    public static final Set<String> INFIX = Set.of("at", "on", "from", "to", "for", "within", "and", "or");

    private Keywords() {}
}
