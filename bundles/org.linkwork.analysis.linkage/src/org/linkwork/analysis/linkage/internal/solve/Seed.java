package org.linkwork.analysis.linkage.internal.solve;

import java.util.List;
import org.linkwork.analysis.linkage.internal.plan.Network;
import org.linkwork.analysis.linkage.internal.step.Course;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Survey;
import org.linkwork.core.diagnostic.Cancellation;

/**
 * An input at which every fork closes and is not singular, from which the branch is followed.
 *
 * @param memos the branch of each fork, or none to take the drawn ones
 * @param guessed the forks whose branch the drawing left open
 * @param isMoved whether the links do not close at the input that was wanted
 */
record Seed(double input, List<double[]> memos, List<Fork> guessed, boolean isMoved) {
    /** Seats the forks here and follows them all between two inputs. */
    Survey survey(Network network, Course course, double low, double high) {
        Seeder.seat(network, course, input, memos);
        Survey survey = new Survey(course, input, low, high);
        for (Fork fork : network.forks()) {
            Cancellation.check();
            fork.follow(survey);
        }
        return survey;
    }
}
