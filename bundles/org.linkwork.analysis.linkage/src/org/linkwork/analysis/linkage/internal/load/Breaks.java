package org.linkwork.analysis.linkage.internal.load;

import java.util.List;

/**
 * Where the loads jump or have a corner.
 *
 * @param inputs rising
 * @param areSwitches whether any is a formula's, between which a load need not be a straight line
 */
public record Breaks(List<Double> inputs, boolean areSwitches) {}
