package org.linkwork.analysis.linkage.internal.report;

import java.util.List;
import org.linkwork.core.report.ResultKey;

/** Takes a name such as {@code leg1.rocker.omega} apart at its last dot. */
public final class ResultNames {
    private ResultNames() {}

    public static String ending(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public static String ending(ResultKey key) {
        return ending(key.pattern());
    }

    /** Empty when there is no dot. */
    public static String owner(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** A quick test that spares a part from working out its results for a name that is not among them. */
    public static boolean endsLikeAny(String name, List<ResultKey> keys) {
        String ending = ending(name);
        return keys.stream().anyMatch(key -> ending(key).equals(ending));
    }
}
