package org.linkwork.analysis.linkage.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.linkwork.analysis.linkage.internal.constraint.Constraint;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.model.HigherPair;
import org.linkwork.analysis.linkage.internal.model.KinematicPair;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.analysis.linkage.internal.plan.Network;
import org.linkwork.analysis.linkage.internal.plan.Plan;
import org.linkwork.analysis.linkage.internal.schema.LinkageCodes;
import org.linkwork.analysis.linkage.internal.step.Batch;
import org.linkwork.analysis.linkage.internal.step.Course;
import org.linkwork.analysis.linkage.internal.step.Dyad;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Group;
import org.linkwork.analysis.linkage.internal.step.Pace;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;

/** Finds the motion of a driven linkage. It keeps its plan for the variants of one model, on one thread. */
public final class Solver {

    private static final int POSES_VERIFIED = 24;

    private Optional<Plan> plan = Optional.empty();

    /**
     * Empty when the drives leave links free, or some constraint does not hold over their motion: mobility tells which.
     * Throws a ModelFault when the links do not close, or the start is out of reach.
     */
    public Optional<DrivenMotion> solve(DrivenLinkage driven) {
        if (driven.surplus() < 0) {
            return Optional.empty();
        }
        if (plan.isEmpty() || !plan.get().fits(driven)) {
            plan = Plan.of(driven);
        }
        if (plan.isEmpty()) {
            return Optional.empty();
        }
        DrivenMotion motion = follow(plan.get().bind(driven));
        return driven.surplus() == 0 || holdsTogether(motion) ? Optional.of(motion.withSeams()) : Optional.empty();
    }

    static Pace pace(DrivenLinkage driven) {
        double[] speeds = new double[driven.drives().size()];
        double[] accelerations = new double[speeds.length];
        for (int i = 0; i < speeds.length; i++) {
            speeds[i] = driven.drives().get(i).speed();
            accelerations[i] = driven.drives().get(i).acceleration();
        }
        return new Pace(speeds, accelerations);
    }

    private static DrivenMotion follow(Network network) {
        try {
            return plainTurn(network).orElseGet(() -> new Explorer(network).explore());
        } catch (ModelFault fault) {
            boolean miscounted =
                    network.driven().surplus() > 0 && network.forks().stream().anyMatch(Group.class::isInstance);
            if (!miscounted || !fault.diagnostic().code().equals(LinkageCodes.CANNOT_ASSEMBLE)) {
                throw fault;
            }
            return new Explorer(Plan.coarse(network.driven())
                            .orElseThrow(() -> fault)
                            .bind(network.driven()))
                    .explore();
        }
    }

    /** The common case needs no more than one pass: a lone crank, and dyads that stay clear of singular poses. */
    private static Optional<DrivenMotion> plainTurn(Network network) {
        DrivenLinkage driven = network.driven();
        Drive drive = driven.drives().get(0);
        if (driven.drives().size() > 1
                || !drive.coordinate().isAngle()
                || drive.range().isPresent()) {
            return Optional.empty();
        }
        double[] starts = Departure.starts(driven);
        Course course = Departure.course(driven, starts);
        Domain domain = Domain.cycle("input", Measure.ANGLE, starts[0], drive.direction() * Angles.TURN);
        Batch turn = Batch.turn(course, pace(driven), domain.low());
        double[] room = new double[turn.inputs().length];
        for (Fork fork : network.forks()) {
            if (!(fork instanceof Dyad dyad && dyad.isClear(turn, room))) {
                return Optional.empty();
            }
        }
        Extent extent = new Extent(Extent.Kind.CYCLE, domain, List.of());
        return Optional.of(new DrivenMotion(new Assembly(network, course, extent, List.of(), List.of(), false), turn));
    }

    /** A plan uses only as many equations as it needs; this checks the rest, so that no link is stretched unseen. */
    private static boolean holdsTogether(DrivenMotion motion) {
        Linkage linkage = motion.linkage();
        Poses poses = motion.geometric().spread(POSES_VERIFIED);
        double[] inputs = poses.inputs();
        DrivenLinkage driven = motion.assembly().network().driven();
        Course course = motion.assembly().course();
        for (int pose = 0; pose < inputs.length; pose++) {
            for (KinematicPair pair : linkage.pairs()) {
                // A gear's residual depends on counts of turns, which these poses do not keep; its rate does not.
                boolean byRate = pair instanceof HigherPair;
                if (!holds(
                        linkage,
                        pair,
                        poses,
                        pose,
                        row -> byRate ? row.getFirstDerivative() * course.unit() : row.getValue())) {
                    return false;
                }
            }
            for (int drive = 0; drive < driven.drives().size(); drive++) {
                double speed = course.ratios()[drive];
                double position = course.position(drive, inputs[pose]);
                if (!holds(linkage, driven.coordinate(drive), poses, pose, row -> row.getValue() - position)
                        || !holds(
                                linkage,
                                driven.coordinate(drive),
                                poses,
                                pose,
                                row -> (row.getFirstDerivative() - speed) * 1e-3)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean holds(
            Linkage linkage,
            Constraint constraint,
            Poses poses,
            int pose,
            ToDoubleFunction<UnivariateDerivative2> error) {
        UnivariateDerivative2[] rows = constraint.equations(
                poses.movingAxes(constraint.first(), pose), poses.movingAxes(constraint.second(), pose));
        double slack = 100 * linkage.slack() / linkage.size();
        return IntStream.range(0, rows.length).allMatch(row -> {
            double value = error.applyAsDouble(rows[row]);
            return Math.abs(constraint.isAngular(row) ? Angles.signed(value) : value / linkage.size()) <= slack;
        });
    }
}
