package org.linkwork.analysis.linkage.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.linkwork.analysis.linkage.internal.algebra.Row;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;

/**
 * Follows a group's branch by secant prediction and Newton correction. Steps shrink with the least singular value,
 * so it closes in on every singular pose and never steps over one: a fold is a limit, and a crossing is passed straight.
 */
final class Continuation {
    private static final double SINGULAR = 1e-5;
    private static final double FIRST_STEP = 1e-5;
    private static final double LONGEST_STEP = 0.05;
    private static final double SHORTEST_STEP = 1e-13;
    private static final double AT_FOLD = 2e-11;
    private static final double MOST_TURN = 0.4;
    private static final double JUMP = 2e-4;

    /** At a singular pose, coordinates that change faster than this for each unit of input are folding back. */
    private static final double FOLDING = 300;

    private static final int MOST_KNOTS = 60_000;

    /** The most poses times the cube of the number of links, as the cost of each pose's singular values goes. */
    private static final int MOST_WORK = 50_000_000;

    private final Group group;
    private final GroupEquations equations;
    private final Survey survey;
    private final double unit;
    private final NavigableMap<Double, double[]> knots = new TreeMap<>();
    private final List<Double> changePoints = new ArrayList<>();

    private record Knot(double input, double[] q, RealMatrix jacobian, double conditioning) {}

    /** Tells links that run off to infinity: they go far each time the conditioning falls, where near a fold they barely move. */
    private final class Escape {
        private static final double FAR = 30;

        private final Knot start;
        private Knot mark;
        private int farFalls;

        Escape(Knot start) {
            this.start = start;
            mark = start;
        }

        boolean isShownBy(Knot knot) {
            if (knot.conditioning > mark.conditioning) {
                mark = knot;
                farFalls = 0;
            } else if (knot.conditioning < mark.conditioning / 3) {
                farFalls = equations.apart(mark.q, knot.q) > 1 ? farFalls + 1 : 0;
                mark = knot;
            }
            return farFalls >= 2 && equations.apart(start.q, knot.q) > FAR;
        }
    }

    Continuation(Group group, GroupEquations equations, Survey survey, double[] seed) {
        this.group = group;
        this.equations = equations;
        this.survey = survey;
        unit = survey.course().unit();
        Knot start = correct(survey.seed(), seed).orElseThrow(() -> Codes.IMPOSSIBLE_DATA
                .at(Site.MODEL, "the links do not stay assembled at the drawn pose")
                .fault());
        knots.put(start.input, start.q);
        march(start, -1, survey.low());
        march(start, 1, survey.high());
        Collections.sort(changePoints);
    }

    /** Poses by input, close enough together for Newton's method to start between any two. */
    NavigableMap<Double, double[]> knots() {
        return knots;
    }

    List<Double> changePoints() {
        return changePoints;
    }

    static double conditioning(RealMatrix jacobian) {
        boolean usable = jacobian.getRowDimension() >= jacobian.getColumnDimension()
                && Double.isFinite(jacobian.getFrobeniusNorm());
        return usable ? new SingularValueDecomposition(jacobian).getInverseConditionNumber() : 0;
    }

    static double[] along(double[] from, double[] to, double fraction) {
        double[] q = new double[from.length];
        Arrays.setAll(q, i -> from[i] + fraction * (to[i] - from[i]));
        return q;
    }

    private void march(Knot start, int side, double end) {
        Knot previous = start;
        Knot current = start;
        double step = FIRST_STEP * unit;
        Escape escape = new Escape(start);
        while (side * (end - current.input) > 0) {
            double input = step < side * (end - current.input) ? current.input + side * step : end;
            Optional<Knot> next = advance(previous, current, input);
            if (next.isEmpty()) {
                step /= 2;
                if (step < SHORTEST_STEP * Math.max(unit, Math.abs(input))) {
                    survey.cut(side, new Survey.Event(current.input, group));
                    return;
                }
                continue;
            }
            previous = current;
            current = keep(next.get());
            if (escape.isShownBy(current)) {
                survey.cut(side, new Survey.Event(current.input, group, true));
                return;
            }
            double fall = (previous.conditioning - current.conditioning) / Math.abs(current.input - previous.input);
            step = Math.min(Math.min(2 * step, LONGEST_STEP * unit), fall > 0 ? current.conditioning / fall / 4 : unit);
            if (current.conditioning < SINGULAR && fall > 0) {
                Optional<Knot> beyond = isFolding(previous, current) ? Optional.empty() : cross(current, side, fall);
                if (beyond.isPresent()) {
                    current = beyond.get();
                    previous = knotBehind(current.input, side);
                    step = JUMP * unit;
                } else if (endsAtFold(previous, current, side)) {
                    return;
                }
            }
        }
    }

    private Knot keep(Knot knot) {
        Cancellation.check();
        if (knots.size() > Math.min(MOST_KNOTS, MOST_WORK / Math.pow(equations.own(), 3))) {
            throw Codes.LIMIT_EXCEEDED
                    .at(
                            Site.MODEL,
                            "the whole motion of " + Phrases.count(equations.own(), "link")
                                    + " placed together takes too many poses to follow")
                    .withHint("study a part of it, with 'from' and 'to' on the drive")
                    .fault();
        }
        knots.put(knot.input, knot.q);
        return knot;
    }

    private Optional<Knot> advance(Knot previous, Knot current, double input) {
        double[] guess = predict(previous, current, input);
        double room = 0.2 * current.conditioning;
        return correct(input, guess).filter(next -> equations.apart(next.q, guess) <= room && isSmooth(current, next));
    }

    private static double[] predict(Knot previous, Knot current, double input) {
        return previous.input == current.input
                ? current.q
                : along(previous.q, current.q, (input - previous.input) / (current.input - previous.input));
    }

    /** No link turned far, and the Jacobian kept its orientation. */
    private static boolean isSmooth(Knot current, Knot next) {
        for (int i = 2; i < next.q.length; i += State.PER_LINK) {
            if (Math.abs(next.q[i] - current.q[i]) > MOST_TURN) {
                return false;
            }
        }
        return new LUDecomposition(current.jacobian.transposeMultiply(next.jacobian), 0).getDeterminant() >= 0;
    }

    private Optional<Knot> correct(double input, double[] guess) {
        double[] q = group.solve(survey.probe(input), 0, guess);
        List<Row> rows = equations.rows(q, survey.course(), input);
        if (!rows.stream().allMatch(row -> Math.abs(row.value()) <= group.tolerance())) {
            return Optional.empty();
        }
        RealMatrix jacobian = equations.matrix(rows);
        return Optional.of(new Knot(input, q, jacobian, conditioning(jacobian)));
    }

    private boolean isFolding(Knot previous, Knot current) {
        return equations.apart(previous.q, current.q) * unit > FOLDING * Math.abs(current.input - previous.input);
    }

    /**
     * Cuts the survey once a fold is near enough to extrapolate to. There the least singular value goes as the root
     * of the distance, and the pose is linear in it.
     */
    private boolean endsAtFold(Knot previous, Knot current, int side) {
        double now = current.conditioning;
        double before = previous.conditioning;
        double distance = (current.input - previous.input) * now * now / (before * before - now * now);
        if (Math.abs(distance) > AT_FOLD * unit && now > SINGULAR / 300) {
            return false;
        }
        knots.put(current.input + distance, along(previous.q, current.q, before / (before - now)));
        survey.cut(side, new Survey.Event(current.input + distance, group));
        return true;
    }

    /** The first pose past a crossing, aimed at from as far before it; empty if the branch does not go on straight. */
    private Optional<Knot> cross(Knot current, int side, double fall) {
        double centre = current.input + side * current.conditioning / fall;
        Knot base = current;
        while (side * (centre - base.input) < JUMP * unit && knotBehind(base.input, side).input != survey.seed()) {
            base = knotBehind(base.input, side);
        }
        double landing = 2 * centre - base.input;
        double[] aim = predict(knotBehind(base.input, side), base, landing);
        double room = 0.1 * equations.apart(aim, base.q) + SINGULAR;
        Optional<Knot> beyond = correct(landing, aim).filter(knot -> equations.apart(knot.q, aim) <= room);
        if (beyond.isPresent()) {
            (side > 0 ? knots.tailMap(base.input, false) : knots.headMap(base.input, false)).clear();
            if (centre > survey.low() && centre < survey.high()) {
                changePoints.add(centre);
            }
        }
        return beyond.map(this::keep);
    }

    /** The knot before an input, for prediction alone. */
    private Knot knotBehind(double input, int side) {
        Map.Entry<Double, double[]> entry = side > 0 ? knots.lowerEntry(input) : knots.higherEntry(input);
        return new Knot(entry.getKey(), entry.getValue(), null, 0);
    }
}
