package org.linkwork.analysis.linkage.internal.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.linkwork.analysis.linkage.internal.algebra.Lagrange;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.analysis.linkage.internal.motion.Track;
import org.linkwork.analysis.linkage.internal.step.Batch;
import org.linkwork.analysis.linkage.internal.step.Course;
import org.linkwork.analysis.linkage.internal.step.Pace;
import org.linkwork.analysis.linkage.internal.step.Step;

/** The poses of a driven motion, read from a batch. At a limit, positions are extrapolated and rates are NaN. */
final class SolvedPoses implements Poses {
    private final DrivenMotion motion;
    private final double[] inputs;
    private final Batch batch;
    private final Map<Limit, Batch> nearLimits;
    private final Map<Step, Track> mended;

    /** For a batch that holds no limit. */
    SolvedPoses(DrivenMotion motion, Batch batch) {
        this.motion = motion;
        this.batch = batch;
        inputs = batch.inputs();
        nearLimits = Map.of();
        mended = Map.of();
    }

    SolvedPoses(DrivenMotion motion, Pace pace, double[] inputs, List<Limit> limits) {
        this.motion = motion;
        this.inputs = inputs;
        nearLimits = new HashMap<>();
        mended = new HashMap<>();
        Course course = motion.assembly().course();
        double[] safe = inputs.clone();
        for (Limit limit : limits) {
            for (int i = 0; i < safe.length; i++) {
                if (limit.covers(inputs[i])) {
                    safe[i] = nearLimits.computeIfAbsent(limit, key -> Batch.of(course, pace, limit.nodes()))
                            .inputs()[0];
                }
            }
        }
        batch = Batch.of(course, pace, safe);
    }

    @Override
    public double[] inputs() {
        return inputs;
    }

    @Override
    public Track point(int point) {
        return track(motion.assembly().network().point(point));
    }

    @Override
    public Track origin(int link) {
        return track(motion.assembly().network().origin(link));
    }

    @Override
    public Track axis(int link) {
        return track(motion.assembly().network().axis(link));
    }

    @Override
    public double[] angle(int link) {
        return motion.angles().at(link, this);
    }

    /** These poses, rid of what earlier readers left in them if that has grown large. */
    SolvedPoses trimmed() {
        if (batch.trim() && !mended.isEmpty()) {
            mended.clear();
        }
        return this;
    }

    private Track track(Step step) {
        if (nearLimits.isEmpty()) {
            return new Channels(order -> batch.values(step, order));
        }
        return mended.computeIfAbsent(step, key -> {
            Map<Integer, double[][]> orders = new HashMap<>();
            return new Channels(order -> orders.computeIfAbsent(order, same -> mend(step, order)));
        });
    }

    private double[][] mend(Step step, int order) {
        double[][] values =
                Arrays.stream(batch.values(step, order)).map(double[]::clone).toArray(double[][]::new);
        nearLimits.forEach((limit, nodes) -> {
            for (int i = 0; i < inputs.length; i++) {
                for (int channel = 0; channel < values.length && limit.covers(inputs[i]); channel++) {
                    values[channel][i] = order > 0
                            ? Double.NaN
                            : Lagrange.combine(limit.weights(inputs[i]), nodes.values(step, 0)[channel]);
                }
            }
        });
        return values;
    }

    private record Channels(IntFunction<double[][]> values) implements Track {
        @Override
        public double[] x(int order) {
            return values.apply(order)[0];
        }

        @Override
        public double[] y(int order) {
            return values.apply(order)[1];
        }
    }
}
