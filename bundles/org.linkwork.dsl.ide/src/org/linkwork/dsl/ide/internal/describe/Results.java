package org.linkwork.dsl.ide.internal.describe;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

    /** The results that are named after an element, its own first. */
    static List<String> ofElement(Study study, String element) {
        return lines(study, result -> names(result, element), Comparator.comparing(result -> !result.name()
                .startsWith(element + ".")));
    }

    /** The chief results that belong to no one element. */
    static List<String> ofModel(Study study) {
        return lines(
                study,
                result -> result.key().isHeadline()
                        && result.name().equals(result.key().pattern()),
                Comparator.comparing(result -> study.outputs().contains(result)));
    }

    static String line(Result result, DisplayUnits units) {
        return result.name() + " = " + value(result, units);
    }

    private static List<String> lines(Study study, Predicate<Result> wanted, Comparator<Result> order) {
        return study.results().stream()
                .filter(wanted)
                .sorted(order.thenComparing(result -> result instanceof Series))
                .limit(MOST_LISTED)
                .map(result -> line(result, study.units()))
                .toList();
    }

    private static boolean names(Result result, String element) {
        String open = Pattern.quote(result.key().pattern()).replaceAll("<[^>]*>", "\\\\E(.+)\\\\Q");
        Matcher parts = Pattern.compile(open).matcher(result.name());
        return result.name().startsWith(element + ".")
                || parts.matches()
                        && IntStream.rangeClosed(1, parts.groupCount())
                                .anyMatch(i -> parts.group(i).equals(element));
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
