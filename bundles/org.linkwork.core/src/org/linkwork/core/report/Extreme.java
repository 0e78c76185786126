package org.linkwork.core.report;

/** A least or greatest value, and the input at which it is reached. */
public record Extreme(double value, double input) {}
