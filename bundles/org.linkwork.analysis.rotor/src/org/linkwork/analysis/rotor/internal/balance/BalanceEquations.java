package org.linkwork.analysis.rotor.internal.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.util.Pair;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;

/**
 * The closure of a rotor's force and couple polygons, as equations in its unknowns. A point holds one number for each
 * unknown: an angle, or a size or plane scaled by the rotor's own.
 */
final class BalanceEquations {
    /** Equations of static balance; complete balance has twice as many. */
    static final int STATIC = 2;

    static final int COMPLETE = 4;
    /** Points this close are one answer. */
    static final double SAME = 1e-5;

    private static final int STARTS = 128;
    private static final int MOST_STEPS = 200;
    /** A search that ends this many rotor sizes away is running off to a limit. */
    private static final double FAR = 1e5;

    private final List<Element> elements;
    private final List<Unknown> unknowns;
    /** The unbalances that have an unknown, with any unknown size 1, so that their vectors are per unit of it. */
    private final List<Unbalance> sought;

    /** The gaps that all the other unbalances leave. */
    private final RealVector given;

    private final double size;
    private final double origin;
    private final double span;

    BalanceEquations(List<Element> elements, List<Unknown> unknowns) {
        this.elements = elements;
        this.unknowns = unknowns;
        List<Unbalance> units = filled(unknowns.stream()
                .mapToDouble(unknown -> unknown.isSize() ? 1 : 0)
                .toArray());
        size = units.stream()
                .filter(mass -> !seeks(mass, Unknown::isSize))
                .mapToDouble(mass -> mass.vector().length())
                .max()
                .orElse(0);
        DoubleSummaryStatistics planes = units.stream()
                .filter(mass -> !seeks(mass, unknown -> unknown.part() == Unknown.Part.Z))
                .mapToDouble(Unbalance::z)
                .summaryStatistics();
        origin = planes.getCount() == 0 ? 0 : planes.getMin();
        span = planes.getMax() > origin ? planes.getMax() - origin : 1;
        sought = units.stream().filter(mass -> seeks(mass, unknown -> true)).toList();
        given = units.stream()
                .filter(mass -> !seeks(mass, unknown -> true))
                .map(mass -> sides(mass.vector().times(1 / size), 1, (mass.z() - origin) / span))
                .reduce(new ArrayRealVector(COMPLETE), RealVector::add);
    }

    /** Whether a known unbalance gives the unknown ones a size to match. */
    boolean hasSize() {
        return size > 0;
    }

    /** The distinct roots of the first {@code count} equations, by Levenberg-Marquardt from a Sobol sequence. */
    List<double[]> roots(int count) {
        SobolSequenceGenerator starts = new SobolSequenceGenerator(unknowns.size());
        List<double[]> roots = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            double[] start = starts.nextVector();
            Arrays.setAll(start, k -> unknowns.get(k).isSize() ? 0.1 + 3 * start[k] : Angles.TURN * start[k] - 3);
            descend(start, count)
                    .filter(root -> roots.stream().allMatch(other -> distance(root, other) > SAME))
                    .ifPresent(roots::add);
        }
        return roots;
    }

    /** Whether the unknowns can move from this root without opening the polygons, to first order. */
    boolean isLoose(double[] root, int count) {
        return new SingularValueDecomposition(linearised(root, count).getSecond())
                        .getSingularValues()[unknowns.size() - 1]
                < SAME;
    }

    /** The unknowns at a point, in SI. */
    double[] values(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(k -> switch (unknowns.get(k).part()) {
                    case ANGLE -> Angles.positive(point[k]);
                    case Z -> origin + span * point[k];
                    default -> point[k] * size / perUnit(k);
                })
                .toArray();
    }

    /** How far a point lies from the guesses written; 0 when there are none. */
    double distanceFromGuesses(double[] point) {
        double[] guesses = new double[point.length];
        Arrays.setAll(guesses, k -> unknowns.get(k)
                .guess()
                .map(guess -> switch (unknowns.get(k).part()) {
                    case ANGLE -> guess;
                    case Z -> (guess - origin) / span;
                    default -> guess * perUnit(k) / size;
                })
                .orElse(point[k]));
        return distance(point, guesses);
    }

    /** The unbalances with these SI values filled in. */
    List<Unbalance> filled(double[] values) {
        List<Unbalance> masses = new ArrayList<>();
        for (Element element : elements) {
            Element whole = element;
            for (int k = 0; k < values.length; k++) {
                whole = unknowns.get(k).fill(whole, values[k]);
            }
            masses.add(Unbalance.read(whole));
        }
        return masses;
    }

    private Optional<double[]> descend(double[] start, int count) {
        try {
            double[] end = new LevenbergMarquardtOptimizer()
                    .withParameterRelativeTolerance(1e-15)
                    .withOrthoTolerance(1e-14)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .model(point -> linearised(point.toArray(), count))
                            .target(new double[count])
                            .maxIterations(MOST_STEPS)
                            .maxEvaluations(MOST_STEPS)
                            .build())
                    .getPoint()
                    .toArray();
            boolean isReal = IntStream.range(0, end.length)
                    .allMatch(k -> Math.abs(end[k]) < FAR && (!unknowns.get(k).isSize() || end[k] > 1 / FAR));
            return Optional.of(end)
                    .filter(root -> isReal && linearised(root, count).getFirst().getNorm() < Common.NOISE);
        } catch (MathIllegalStateException lost) {
            // This start leads to no root; the others may.
            return Optional.empty();
        }
    }

    /** The gaps in the polygons, and their derivatives. */
    private Pair<RealVector, RealMatrix> linearised(double[] point, int count) {
        RealVector gaps = given;
        RealMatrix slopes = MatrixUtils.createRealMatrix(COMPLETE, point.length);
        for (Unbalance unit : sought) {
            int[] own = IntStream.range(0, point.length)
                    .filter(k -> owner(k) == unit)
                    .toArray();
            double amount = unit.vector().length() / size;
            double angle = unit.source().get(Unbalance.ANGLE);
            double arm = (unit.z() - origin) / span;
            for (int k : own) {
                switch (unknowns.get(k).part()) {
                    case ANGLE -> angle = point[k];
                    case Z -> arm = point[k];
                    default -> amount = point[k];
                }
            }
            Vec2 force = Vec2.polar(amount, angle);
            gaps = gaps.add(sides(force, 1, arm));
            for (int k : own) {
                slopes.setColumnVector(
                        k,
                        switch (unknowns.get(k).part()) {
                            case ANGLE -> sides(force.normal(), 1, arm);
                            case Z -> sides(force, 0, 1);
                            default -> sides(Vec2.polar(1, angle), 1, arm);
                        });
            }
        }
        return new Pair<>(gaps.getSubVector(0, count), slopes.getSubMatrix(0, count - 1, 0, point.length - 1));
    }

    private static RealVector sides(Vec2 vector, double inForce, double inCouple) {
        return new ArrayRealVector(
                new double[] {vector.x() * inForce, vector.y() * inForce, vector.x() * inCouple, vector.y() * inCouple
                });
    }

    private double distance(double[] first, double[] second) {
        return Math.sqrt(IntStream.range(0, first.length)
                .mapToDouble(k -> unknowns.get(k).part() == Unknown.Part.ANGLE
                        ? Angles.signed(first[k] - second[k])
                        : first[k] - second[k])
                .map(gap -> gap * gap)
                .sum());
    }

    private static boolean seeks(Unbalance mass, Predicate<Unknown> sort) {
        return Unknown.of(mass.source()).stream().anyMatch(sort);
    }

    private Unbalance owner(int unknown) {
        String name = unknowns.get(unknown).source().name();
        return sought.stream()
                .filter(unit -> unit.source().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private double perUnit(int unknown) {
        return owner(unknown).vector().length();
    }
}
