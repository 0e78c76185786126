package org.linkwork.analysis.drive.internal.brake;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;

/** The way a drum turns. A brake is worked out for both. */
enum Rotation {
    CCW("ccw", "counter-clockwise", 1),
    CW("cw", "clockwise", -1);

    private final String prefix;
    private final String words;
    private final int sign;

    Rotation(String prefix, String words, int sign) {
        this.prefix = prefix;
        this.words = words;
        this.sign = sign;
    }

    static List<ResultKey> both(Function<Rotation, List<ResultKey>> keys) {
        return Stream.of(values()).map(keys).flatMap(List::stream).toList();
    }

    int sign() {
        return sign;
    }

    String words() {
        return words;
    }

    ResultKey number(String name, Measure measure, String meaning) {
        return ResultKey.number(prefix + "." + name, measure, meaning + ", drum turning " + words + ".");
    }

    ResultKey flag(String name, String meaning) {
        return ResultKey.flag(prefix + "." + name, meaning + ", drum turning " + words + ".");
    }

    ResultKey series(String name, Measure measure, String meaning) {
        return ResultKey.series(prefix + "." + name, measure, meaning + ", drum turning " + words + ".")
                .detail();
    }
}
