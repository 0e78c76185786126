package org.linkwork.core.study;

/**
 * A stretch of a file.
 *
 * @param file the path as the user gave it
 * @param line from 1
 * @param column from 1, in characters
 * @param offset from 0, in the decoded text
 * @param sourceLine the whole line it starts on, without its line end
 */
public record Location(String file, int line, int column, int offset, int length, String sourceLine) {}
