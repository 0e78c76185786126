package org.linkwork.dsl.ide.internal;

/** A stretch of text to colour. */
public record Tint(int offset, int length, Sort sort) {
    public int end() {
        return offset + length;
    }
}
