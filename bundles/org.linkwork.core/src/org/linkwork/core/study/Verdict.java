package org.linkwork.core.study;

/**
 * The outcome of a {@code require} or an {@code expect}.
 *
 * @param text the statement as written, keyword included
 * @param found the value it was decided on, such as "38.2132 deg"; may be empty
 */
public record Verdict(String text, boolean holds, String found, Location location) {}
