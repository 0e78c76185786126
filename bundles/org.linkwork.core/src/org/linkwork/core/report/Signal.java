package org.linkwork.core.report;

import java.util.Arrays;

/** The function behind a series. It is only asked for inputs that its domain resolves to, and from any thread. */
@FunctionalInterface
public interface Signal {
    /** SI. NaN where the value does not exist, and an infinity where it is unbounded. */
    double at(double input);

    /** Override when many values cost less together. */
    default double[] at(double[] inputs) {
        return Arrays.stream(inputs).map(this::at).toArray();
    }

    /** What the value gains in each period of a cycle: a full turn for a crank's angle, 0 for most. */
    default double gainPerCycle() {
        return 0;
    }

    /** Override when the least value is known better or faster than by search. */
    default Extreme min(Domain domain) {
        return new ExtremeSearch(this, domain, -1).find();
    }

    default Extreme max(Domain domain) {
        return new ExtremeSearch(this, domain, 1).find();
    }
}
