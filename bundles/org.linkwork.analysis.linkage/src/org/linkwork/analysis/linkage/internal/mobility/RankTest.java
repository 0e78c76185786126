package org.linkwork.analysis.linkage.internal.mobility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.linkwork.analysis.linkage.internal.algebra.BlockQr;
import org.linkwork.analysis.linkage.internal.algebra.BodyEquations;
import org.linkwork.analysis.linkage.internal.algebra.Projection;
import org.linkwork.analysis.linkage.internal.algebra.Row;
import org.linkwork.analysis.linkage.internal.algebra.Vectors;

/**
 * True mobility: the nullity of the Jacobian. Where rows repeat, a freedom may be only infinitesimal, so the links
 * are moved a little, put back together, and counted by the directions in which they really went.
 */
public final class RankTest {
    /** A scaled pivot below this is zero. */
    static final double TOLERANCE = 1e-6;

    private static final double CLOSED = 1e-9;
    private static final double FIRST_MOVE = 0.05;
    private static final double PROBE = 0.002;
    private static final int SPARE_PROBES = 2;

    private final BodyEquations equations;
    private final Random random = new Random(1);
    private final BitSet moving = new BitSet();
    private double[] pose;
    private int mobility;

    /** The coordinates must satisfy the equations. */
    RankTest(BodyEquations equations, double[] assembled) {
        this.equations = equations;
        pose = assembled;
        List<Row> rows = equations.linearise(pose);
        BlockQr factors = equations.factor(rows, TOLERANCE);
        mobility = factors.nullity();
        if (mobility > 0 && factors.rank() < rows.size()) {
            for (int i = 0; i < 2; i++) {
                pose = probe(factor(), FIRST_MOVE);
            }
            mobility = finiteFreedoms(factor());
        } else {
            moving.or(bodiesMoved(equations, factors.nullVector(random), 1e-7));
        }
    }

    int mobility() {
        return mobility;
    }

    /** An assembled pose that is singular only if all are. */
    double[] pose() {
        return pose;
    }

    BitSet moving() {
        return moving;
    }

    private BlockQr factor() {
        return equations.factor(equations.linearise(pose), TOLERANCE);
    }

    /** The assembled pose nearest to a small step in a free direction, or this pose when there is none. */
    private double[] probe(BlockQr factors, double length) {
        Projection moved = Projection.of(equations, Vectors.plus(pose, length, factors.nullVector(random)));
        double slack = CLOSED + 10 * Row.norm(equations.linearise(pose));
        return moved.worst() <= slack ? moved.coordinates() : pose;
    }

    /** The freedoms are all real if a random step is taken as aimed; otherwise they are the rank of the steps that are. */
    private int finiteFreedoms(BlockQr factors) {
        int nullity = factors.nullity();
        if (nullity == 0) {
            return 0;
        }
        double[] direction = factors.nullVector(random);
        double[] aim = Vectors.plus(pose, PROBE, direction);
        Projection landed = Projection.of(equations, aim);
        if (landed.worst() <= CLOSED && Vectors.apart(landed.coordinates(), aim) < 0.02 * PROBE) {
            moving.or(bodiesMoved(equations, direction, 1e-7));
            return nullity;
        }
        double[][] taken = new double[nullity + SPARE_PROBES][];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = Vectors.plus(probe(factors, PROBE), -1, pose);
            moving.or(bodiesMoved(equations, taken[i], 0.02 * PROBE));
        }
        double[] spreads = new SingularValueDecomposition(new Array2DRowRealMatrix(taken, false)).getSingularValues();
        return (int) Math.min(
                nullity,
                Arrays.stream(spreads).filter(spread -> spread > 0.05 * PROBE).count());
    }

    static BitSet bodiesMoved(BodyEquations equations, double[] step, double least) {
        BitSet bodies = new BitSet();
        IntStream.range(0, step.length)
                .filter(i -> Math.abs(step[i]) > least)
                .forEach(i -> bodies.set(i / equations.width()));
        return bodies;
    }

    /** The bodies whose pairs repeat one another: those left out of true when every pair is made slightly wrong. */
    static BitSet overconstrained(BodyEquations equations, double[] pose) {
        Random errors = new Random(1);
        List<Row> rows = equations.linearise(pose).stream()
                .map(row -> row.withValue(errors.nextGaussian()))
                .toList();
        double[] step = equations.factor(rows, TOLERANCE).step();
        BitSet bodies = new BitSet();
        for (Row row : rows) {
            if (Math.abs(row.times(step) + row.value()) > 1e-5) {
                IntStream.of(row.first(), row.second())
                        .filter(body -> body != Row.FIXED)
                        .forEach(bodies::set);
            }
        }
        return bodies;
    }
}
