package org.linkwork.analysis.design;

import java.util.List;
import java.util.Optional;
import org.linkwork.core.report.Result;
import org.linkwork.core.study.Finding;

/**
 * One variant of a sweep.
 *
 * @param index its place in the sweep, from 0
 * @param values the varied parameters, in SI
 * @param results one for each expression asked for; none when there is a fault
 * @param fault why there are no results, such as that the variant cannot assemble
 */
public record SweepRow(long index, double[] values, List<Result> results, Optional<Finding> fault) {}
