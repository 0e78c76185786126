package org.linkwork.dsl.internal.value;

import java.util.function.DoubleBinaryOperator;
import org.linkwork.core.internal.search.Branches;

/** Passes values on, and tells {@link Branches} which way each went, so that no brief pulse of a formula is missed. */
public final class Switches {
    private Switches() {}

    public static boolean decided(boolean holds) {
        Branches.took(holds ? 1 : 0);
        return holds;
    }

    static double signed(double value) {
        Branches.took((long) Math.signum(value));
        return value;
    }

    static double whole(double count) {
        Branches.took((long) count);
        return count;
    }

    static double picked(DoubleBinaryOperator pick, double a, double b) {
        decided(a < b);
        return pick.applyAsDouble(a, b);
    }

    /** A wave is cut every two periods, lest a fast one slip between the samples of a search. */
    static double phase(double radians) {
        whole(Math.floor(radians / (4 * Math.PI)));
        return radians;
    }
}
