package org.linkwork.analysis.linkage.internal.mobility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.hipparchus.linear.ArrayRealVector;
import org.linkwork.analysis.linkage.internal.algebra.BodyEquations;
import org.linkwork.analysis.linkage.internal.algebra.Projection;
import org.linkwork.analysis.linkage.internal.constraint.Constraint;
import org.linkwork.analysis.linkage.internal.constraint.MovingAxes;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.model.Hold;
import org.linkwork.analysis.linkage.internal.model.KinematicPair;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.motion.Movement;
import org.linkwork.analysis.linkage.internal.solve.AssemblyFaults;
import org.linkwork.analysis.linkage.internal.step.Course;
import org.linkwork.analysis.linkage.internal.step.GroupEquations;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Lazy;

/** Assembles a planar linkage with no regard to its drives, and counts its freedoms. */
public final class PlanarMobility {
    /** A very rough drawing may lead to a pose that is only the best nearby, so it is shaken up a few times. */
    private static final int RETRIES = 2;

    private static final double SHAKE = 0.5;

    private final DrivenLinkage driven;
    private final Linkage linkage;

    public PlanarMobility(DrivenLinkage driven) {
        this.driven = driven;
        linkage = driven.linkage();
    }

    /** A motion that was followed is the proof: its drives and idle links are all the freedoms there are. */
    public Mobility provenBy(Movement motion) {
        return counted(
                driven.drives().size() + driven.holds().size(),
                () -> motion.spread(1).states(linkage).get(0).q());
    }

    /** The assembled pose nearest to the drawing. Throws a ModelFault when there is none. */
    public double[] assemble() {
        GroupEquations equations = equations(linkage.pairs(), linkage.drawnPose());
        double[] start = frameLast(linkage.drawnPose());
        double tolerance = (2 * linkage.slack() + 100 * linkage.noise()) / linkage.size();
        Projection nearest = Projection.within(tolerance, equations.about(start, Course.NONE, 0), noStep());
        Random random = new Random(1);
        for (int i = 0; i < RETRIES && !(nearest.worst() <= tolerance); i++) {
            double[] shaken = random.doubles(noStep().length, -SHAKE, SHAKE).toArray();
            Projection other = Projection.of(equations.about(start, Course.NONE, 0), shaken);
            nearest = other.worst() <= tolerance ? other : nearest;
        }
        double[] q = frameFirst(equations.moved(start, nearest.coordinates()));
        if (!(nearest.worst() <= tolerance)) {
            throw misfit(q).fault();
        }
        return q;
    }

    public Mobility at(double[] assembled) {
        GroupEquations equations = equations(linkage.pairs(), assembled);
        RankTest test = new RankTest(equations.about(frameLast(assembled), Course.NONE, 0), noStep());
        return counted(test.mobility(), () -> frameFirst(equations.moved(frameLast(assembled), test.pose())));
    }

    /** The links that can still move while every drive is held. */
    public List<Integer> undriven(double[] assembled) {
        List<Constraint> held = new ArrayList<>(linkage.pairs());
        Stream.concat(driven.holds().stream(), driven.drives().stream().map(Drive::coordinate))
                .forEach(row -> held.add(new Frozen(row, row.residual(assembled)[0])));
        BodyEquations equations = equations(held, assembled).about(frameLast(assembled), Course.NONE, 0);
        return Mobility.linksOf(new RankTest(equations, noStep()).moving());
    }

    /** A one-row constraint kept at the value it has. */
    private record Frozen(Constraint row, double value) implements Constraint {
        @Override
        public int first() {
            return row.first();
        }

        @Override
        public int second() {
            return row.second();
        }

        @Override
        public int rows() {
            return 1;
        }

        @Override
        public boolean isAngular(int index) {
            return row.isAngular(index);
        }

        @Override
        public UnivariateDerivative2[] equations(MovingAxes first, MovingAxes second) {
            return new UnivariateDerivative2[] {row.equations(first, second)[0].subtract(value)};
        }
    }

    private Mobility counted(int actual, Supplier<double[]> pose) {
        Map<Mobility.Sort, Integer> pairs = new LinkedHashMap<>();
        linkage.pairs()
                .forEach(pair ->
                        pairs.merge(new Mobility.Sort(pair.kind(), State.PER_LINK - pair.rows()), 1, Integer::sum));
        List<Integer> idle = driven.holds().stream().map(Hold::second).toList();
        return new Mobility(State.PER_LINK, linkage.links().size(), pairs, actual, idle, Lazy.of(() -> {
            double[] q = pose.get();
            return Mobility.linksOf(RankTest.overconstrained(
                    equations(linkage.pairs(), q).about(frameLast(q), Course.NONE, 0), noStep()));
        }));
    }

    /** Least squares spreads a loop's gap over its pairs, so their gaps name the loop and add up to its miss. */
    private Diagnostic misfit(double[] q) {
        Map<KinematicPair, Double> gaps = new LinkedHashMap<>();
        for (KinematicPair pair : linkage.pairs()) {
            double[] residual = pair.residual(q);
            Arrays.setAll(residual, row -> residual[row] * (pair.isAngular(row) ? linkage.size() : 1));
            gaps.put(pair, new ArrayRealVector(residual, false).getNorm());
        }
        double widest = Collections.max(gaps.values());
        gaps.values().removeIf(gap -> gap < 0.01 * widest);
        List<Integer> links = gaps.keySet().stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .distinct()
                .sorted()
                .toList();
        double miss = gaps.values().stream().mapToDouble(Double::doubleValue).sum();
        Site site = linkage.link(links.get(links.size() - 1)).site();
        return AssemblyFaults.openLoop(
                linkage,
                site,
                links,
                linkage.unit(Measure.LENGTH).format(Double.isNaN(miss) ? linkage.size() : miss, 3));
    }

    private GroupEquations equations(List<? extends Constraint> constraints, double[] pose) {
        int count = linkage.links().size();
        List<GroupEquations.Equation> equations = constraints.stream()
                .map(each -> new GroupEquations.Equation(
                        each, (each.first() + count - 1) % count, (each.second() + count - 1) % count, -1))
                .toList();
        return new GroupEquations(count - 1, equations, frameLast(pose), linkage.size());
    }

    private double[] noStep() {
        return new double[State.PER_LINK * linkage.movingLinks().size()];
    }

    private static double[] frameLast(double[] q) {
        return Arrays.copyOfRange(q, State.PER_LINK, q.length + State.PER_LINK);
    }

    private static double[] frameFirst(double[] q) {
        double[] moved = new double[q.length];
        System.arraycopy(q, 0, moved, State.PER_LINK, q.length - State.PER_LINK);
        return moved;
    }
}
