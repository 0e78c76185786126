package org.linkwork.analysis.linkage.internal.solve;

import java.util.List;
import org.linkwork.analysis.linkage.internal.plan.Network;
import org.linkwork.analysis.linkage.internal.step.Course;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Survey;

/**
 * A branch that has been followed over the whole motion.
 *
 * @param guessed the forks whose branch the drawing left open
 * @param isMoved whether the links do not close with the drives as drawn
 */
public record Assembly(
        Network network,
        Course course,
        Extent extent,
        List<Survey.Event> changePoints,
        List<Fork> guessed,
        boolean isMoved) {
    Assembly withBreaks(List<Double> breaks) {
        Extent broken = new Extent(extent.kind(), extent.domain().withBreaks(breaks), extent.limits(), extent.mayJam());
        return new Assembly(network, course, broken, changePoints, guessed, isMoved);
    }
}
