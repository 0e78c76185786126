package org.linkwork.dsl.internal.symbol;

/**
 * A name in a file, and what it declares or refers to. Of {@code leg3}, a copy of the placement {@code leg}, it covers
 * the letters alone. In {@code join O} two occurrences share one name: the inner pin's, then its partner's.
 */
public record Occurrence(int offset, int length, boolean isDeclaration, Symbol symbol) {
    /** Whether a cursor at this offset is in the name or at either end of it. */
    public boolean touches(int cursor) {
        return offset <= cursor && cursor <= offset + length;
    }
}
