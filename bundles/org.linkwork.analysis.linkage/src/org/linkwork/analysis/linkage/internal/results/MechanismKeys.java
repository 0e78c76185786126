package org.linkwork.analysis.linkage.internal.results;

import java.util.List;
import java.util.stream.Stream;
import org.linkwork.core.report.ResultKey;

/** Every result that the kinematics of a mechanism can have. */
public final class MechanismKeys {
    private MechanismKeys() {}

    public static List<ResultKey> all() {
        return Stream.of(
                        MobilityPart.KEYS,
                        GrashofPart.KEYS,
                        DrivePart.KEYS,
                        PointPart.KEYS,
                        LinkPart.KEYS,
                        DimensionPart.KEYS,
                        GuidePart.KEYS,
                        StrokePart.KEYS,
                        TransmissionPart.KEYS,
                        CentrePart.KEYS,
                        ContactPart.KEYS)
                .flatMap(List::stream)
                .toList();
    }

    /** The last part of a key's pattern, such as "omega". */
    static String suffix(ResultKey key) {
        return key.pattern().substring(key.pattern().lastIndexOf('.') + 1);
    }

    /** A quick test that spares a part from working out its results for a name that is not among them. */
    static boolean endsLikeAny(String name, List<ResultKey> keys) {
        String ending = name.substring(name.lastIndexOf('.') + 1);
        return keys.stream().anyMatch(key -> suffix(key).equals(ending));
    }
}
