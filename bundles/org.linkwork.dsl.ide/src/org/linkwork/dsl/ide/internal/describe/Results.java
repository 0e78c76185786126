package org.linkwork.dsl.ide.internal.describe;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Study;

/** Results in words. */
public final class Results {
    private static final int MOST_LISTED = 16;

    private Results() {}

    /** Such as "angle over the motion". */
    public static String form(ResultKey key) {
        return switch (key.form()) {
            case NUMBER -> key.measure().name();
            case SERIES -> key.measure().name() + ", series";
            case FLAG -> "true or false";
            case WORD -> "";
        };
    }

    /** The results whose names hold an element's name as a part. */
    static List<String> ofElement(Study study, String element) {
        return lines(study, result -> names(result, element));
    }

    /** The chief results that belong to no one element. */
    static List<String> ofModel(Study study) {
        return lines(
                study,
                result -> result.key().isHeadline()
                        && result.name().equals(result.key().pattern()));
    }

    static String line(Result result, DisplayUnits units) {
        return result.name() + " = " + value(result, units);
    }

    private static List<String> lines(Study study, Predicate<Result> wanted) {
        return study.results().stream()
                .filter(wanted)
                .sorted(Comparator.comparing(result -> result instanceof Series))
                .limit(MOST_LISTED)
                .map(result -> line(result, study.units()))
                .toList();
    }

    private static boolean names(Result result, String element) {
        return !result.name().equals(result.key().pattern())
                && ("." + result.name() + ".").contains("." + element + ".");
    }

    private static String value(Result result, DisplayUnits units) {
        Unit unit = result.key().unit(units);
        if (result instanceof Series series) {
            String low = unit.format(series.min().value());
            String high = unit.format(series.max().value());
            return unit.format(series.start()) + (low.equals(high) ? "" : "  (from " + low + " to " + high + ")");
        } else if (result instanceof Result.Scalar scalar) {
            return unit.format(scalar.value());
        }
        return result instanceof Result.Word word ? word.value() : String.valueOf(((Result.Flag) result).value());
    }
}
