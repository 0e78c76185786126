package org.linkwork.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Study;

/** A study's series, worked out before anything is written, so that a fault never leaves half a document. */
public final class Readings {
    public static final int MOST_STEPS = 1_000_000;
    /** Samples times series, for one model. */
    public static final long MOST_VALUES = 20_000_000;

    private static final int RUN = 360;

    private final Study study;
    private final List<Result> plain = new ArrayList<>();
    private final List<Sampled> series = new ArrayList<>();

    /** A series with its value at the position and its samples. */
    record Sampled(Series series, double value, double[] samples) {}

    private Readings(Study study, Position position, int steps, boolean withExtremes) {
        this.study = study;
        List<Result> results = study.results();
        long values = steps * results.stream().filter(Series.class::isInstance).count();
        if (values > MOST_VALUES) {
            throw Codes.LIMIT_EXCEEDED
                    .at(Site.MODEL, values + " values are asked for, and the limit is " + MOST_VALUES)
                    .withHint("ask for fewer steps")
                    .fault();
        }
        for (Result result : results) {
            if (result instanceof Series each) {
                double value = each.at(position.on(each.domain()));
                series.add(new Sampled(each, value, steps == 0 ? new double[] {value} : new double[steps]));
            } else {
                plain.add(result);
            }
        }
        sample(steps);
        if (withExtremes) {
            series.forEach(sampled -> sampled.series().range());
        }
    }

    /** All series take one run of inputs before the next, so an analysis need remember only that many poses. */
    private void sample(int steps) {
        Map<Domain, double[]> inputs = new IdentityHashMap<>();
        for (int from = 0; from < steps; from += RUN) {
            int count = Math.min(RUN, steps - from);
            for (Sampled sampled : series) {
                double[] all = inputs.computeIfAbsent(sampled.series().domain(), domain -> domain.samples(steps));
                double[] values = sampled.series().at(Arrays.copyOfRange(all, from, from + count));
                System.arraycopy(values, 0, sampled.samples(), from, count);
            }
        }
    }

    /** Samples, values at the position and extremes: all that JSON holds. Throws a ModelFault past the limits. */
    public static Readings whole(Study study, Position position, int steps) {
        return new Readings(study, position, steps, true);
    }

    /** Samples alone. */
    public static Readings sampled(Study study, int steps) {
        return new Readings(study, Position.START, steps, false);
    }

    /** One sample, at the position. */
    public static Readings single(Study study, Position position) {
        return new Readings(study, position, 0, false);
    }

    Study study() {
        return study;
    }

    List<Result> plain() {
        return plain;
    }

    List<Sampled> series() {
        return series;
    }
}
