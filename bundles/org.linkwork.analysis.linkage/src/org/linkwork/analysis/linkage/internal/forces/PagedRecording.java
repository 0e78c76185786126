package org.linkwork.analysis.linkage.internal.forces;

import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;

/**
 * The recording of a large linkage, which has many gauges and is slow to solve. Gauges are read a page at a time, so
 * that one page's values over the whole motion fit in memory. Searches interpolate, so that all of them share their poses.
 */
final class PagedRecording implements Recording {
    /** Poses that searches need for each one in the survey. */
    private static final int POSES_SEARCHED = 3;

    private static final int LEAST_PARTS = 64;

    /**
     * Forces jump wherever a pair with friction reverses, and each jump is found on the whole linkage. So extremes are sought
     * only up to this many links times such pairs.
     */
    private static final int MOST_FRICTION_WORK = 250_000;

    private final ForceHistory history;
    private final boolean isTooSlow;

    private final List<Double> breaks;
    private final Map<Gauge, Page> pages = new IdentityHashMap<>();
    private Page open;

    /** The parts of neighbouring gauges. A row holds their values at one input, then the greatest reaction there. */
    private final class Page {
        private final List<Gauge.Part> parts;
        private final Map<Gauge.Part, Integer> columns = new IdentityHashMap<>();
        private final Memo<double[]> rows;

        Page(Collection<Gauge.Part> parts) {
            this.parts = List.copyOf(parts);
            parts.forEach(part -> columns.put(part, columns.size()));
            rows = Memo.ofWidth(parts.size() + 1);
        }

        List<double[]> rows(double[] inputs) {
            double[] missing =
                    Arrays.stream(inputs).filter(input -> !rows.holds(input)).toArray();
            history.visit(missing, at -> rows.get(at.input(), () -> row(at)));
            return Arrays.stream(inputs)
                    .mapToObj(input -> rows.get(input, () -> row(history.at(input))))
                    .toList();
        }

        private double[] row(Instant at) {
            double[] row = new double[parts.size() + 1];
            Arrays.setAll(row, i -> i < parts.size() ? parts.get(i).read(at) : at.greatestReaction());
            return row;
        }
    }

    PagedRecording(ForceHistory history, List<Gauge> gauges, Joints joints) {
        this.history = history;
        isTooSlow = joints.linkage().movingLinks().size()
                        * joints.rubs().stream().filter(Rub::isFriction).count()
                > MOST_FRICTION_WORK;
        breaks = Stream.concat(history.breaks().inputs().stream(), history.movement().jumps().stream())
                .sorted()
                .toList();
        int poses = POSES_SEARCHED * history.movement().survey().length
                + 2 * history.breaks().inputs().size();
        int most = Math.max(LEAST_PARTS, Memo.ROOM / poses);
        Set<Gauge.Part> parts = new LinkedHashSet<>();
        int first = 0;
        for (int i = 0; i < gauges.size(); i++) {
            parts.addAll(gauges.get(i).parts());
            if (parts.size() >= most || i == gauges.size() - 1) {
                Page page = new Page(parts);
                gauges.subList(first, i + 1).forEach(gauge -> pages.put(gauge, page));
                parts.clear();
                first = i + 1;
            }
        }
    }

    @Override
    public double[] values(Gauge gauge, Poses poses) {
        return Arrays.stream(samples(gauge, poses.inputs()))
                .map(Interpolation.Sample::parts)
                .mapToDouble(gauge.formula())
                .toArray();
    }

    @Override
    public Function<Poses, double[]> searched(Gauge gauge) {
        if (isTooSlow) {
            throw Codes.LIMIT_EXCEEDED
                    .at(
                            Site.MODEL,
                            "the extremes of forces are found only while links times pairs with friction are at most "
                                    + MOST_FRICTION_WORK)
                    .withHint("study one part of the mechanism, or take the forces' samples as CSV")
                    .fault();
        }
        double[] survey = history.movement().survey();
        Interpolation between = new Interpolation(survey, breaks, inputs -> samples(gauge, inputs));
        return poses -> Arrays.equals(poses.inputs(), survey)
                ? values(gauge, poses)
                : Arrays.stream(poses.inputs())
                        .mapToObj(between::at)
                        .mapToDouble(gauge.formula())
                        .toArray();
    }

    private Interpolation.Sample[] samples(Gauge gauge, double[] inputs) {
        Page page = turnTo(pages.get(gauge));
        int[] columns = gauge.parts().stream().mapToInt(page.columns::get).toArray();
        return page.rows(inputs).stream()
                .map(row -> {
                    double[] parts = new double[columns.length];
                    Arrays.setAll(parts, i -> row[columns[i]]);
                    return new Interpolation.Sample(parts, row[row.length - 1]);
                })
                .toArray(Interpolation.Sample[]::new);
    }

    private synchronized Page turnTo(Page page) {
        if (open != null && open != page) {
            open.rows.clear();
        }
        open = page;
        return page;
    }
}
