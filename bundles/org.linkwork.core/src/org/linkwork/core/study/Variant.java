package org.linkwork.core.study;

import java.util.List;
import java.util.Optional;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;

/** A {@link ParametricModel} at one set of parameter values. Only {@link #fault} may be asked of a faulty one. */
public interface Variant {
    /** Why it has no results: a value is out of range, it cannot assemble, or a result asked for is out of reach. */
    Optional<Finding> fault();

    /** One for each expression asked for, named by its text. A bare series gives its start value. */
    List<Result> results();

    /**
     * For each {@code require}, by how much it holds, as a fraction of the size of what it compares. Negative when it
     * fails; 1 or -1 when it compares no numbers.
     */
    double[] margins();

    /** The text of each {@code require}, in the order of {@link #margins}. */
    List<String> requirements();

    Report report();
}
