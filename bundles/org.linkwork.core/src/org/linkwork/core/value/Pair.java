package org.linkwork.core.value;

/** The two parts of {@code (a, b)}. */
public record Pair<A, B>(A first, B second) {}
