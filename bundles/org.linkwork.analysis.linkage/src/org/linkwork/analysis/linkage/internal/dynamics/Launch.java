package org.linkwork.analysis.linkage.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;
import org.linkwork.analysis.linkage.internal.algebra.Vectors;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.load.ForceCodes;
import org.linkwork.analysis.linkage.internal.load.Loading;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Coordinates;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.References;

/** Finds the pose and the velocity that the releases and drives start a linkage with. */
final class Launch {
    private static final int MOST_STEPS = 20_000;
    private static final double ARRIVED = 1e-12;

    private final Branch branch;
    private final Manifold manifold;
    private final Loading loading;
    private final Linkage linkage;
    private final List<Drive> starters;

    /** {@code starters} are the drives, and the releases read as drives. */
    Launch(Branch branch, Loading loading, List<Drive> starters) {
        this.branch = branch;
        manifold = branch.manifold();
        this.loading = loading;
        linkage = loading.linkage();
        this.starters = starters;
    }

    /** Unlike a drive, it can set the angle of a link that has no pair with the frame. */
    static Drive release(Linkage linkage, Element element) {
        Coordinate coordinate = linkage.findLink(element.name())
                .filter(link ->
                        element.host().orElse(References.FRAME).equals(References.FRAME) && !slides(linkage, link))
                .filter(link -> link.index() != Link.FRAME)
                .<Coordinate>map(link -> new Coordinate.Turn(Link.FRAME, link.index()))
                .orElseGet(() -> Coordinates.named(linkage, element));
        Measure speed = coordinate.isAngle() ? Measure.ANGULAR_SPEED : Measure.VELOCITY;
        return new Drive(
                element,
                coordinate,
                Coordinates.value(element, DynamicSchemas.START, coordinate.measure()),
                Coordinates.value(element, DynamicSchemas.SPEED, speed).orElse(0),
                0);
    }

    /** Walks from the drawing to the start. Freedoms that nothing names move as little as they can. */
    Walk walk() {
        ChartPose drawn = branch.walk().here();
        if (starters.size() > manifold.freedoms()) {
            String message = "the mechanism has " + Phrases.count(manifold.freedoms(), "freedom") + ", but "
                    + starters.size() + " are released or driven";
            throw fault(starters.get(starters.size() - 1), message, "drop one");
        }
        double[] first = positions(drawn);
        // A rough drawing may show a position that the links do not reach; the nearest assembled one then serves.
        return start(targets(i -> asDrawn(starters.get(i), first[i])), first)
                .or(() -> start(targets(i -> first[i]), first))
                .orElseThrow(this::unreachable);
    }

    private double[] targets(IntToDoubleFunction otherwise) {
        double[] targets = new double[starters.size()];
        Arrays.setAll(
                targets,
                i -> starters.get(i).start().isPresent()
                        ? starters.get(i).start().getAsDouble() / unit(starters.get(i))
                        : otherwise.applyAsDouble(i));
        return targets;
    }

    private double asDrawn(Drive starter, double assembled) {
        double drawn = starter.coordinate().drawn(linkage);
        return starter.coordinate().isAngle() ? Angles.near(drawn, assembled) : drawn / unit(starter);
    }

    /** An angle may be reached either way round from {@code first}. */
    private Optional<Walk> start(double[] targets, double[] first) {
        double[] nearest = targets.clone();
        Arrays.setAll(
                nearest, i -> starters.get(i).coordinate().isAngle() ? Angles.near(targets[i], first[i]) : targets[i]);
        double[] around = nearest.clone();
        Arrays.setAll(
                around,
                i -> starters.get(i).coordinate().isAngle()
                        ? nearest[i] - Math.signum(nearest[i] - first[i]) * Angles.TURN
                        : nearest[i]);
        // A whole turn more may end in another assembly, so only a start that winds a spring counts its turns.
        double[] wound = nearest.clone();
        Arrays.setAll(wound, i -> winds(starters.get(i)) ? targets[i] : nearest[i]);
        return walkTo(wound).or(() -> walkTo(nearest)).or(() -> walkTo(around));
    }

    /** Whole turns that bring each link's angle to the start written for it, or else into (-pi, pi] as a drive does. */
    double[] turns(ChartPose start) {
        double[] turns = new double[linkage.links().size()];
        for (Link link : linkage.movingLinks()) {
            double wanted = starters.stream()
                    .filter(starter -> starter.coordinate().equals(new Coordinate.Turn(Link.FRAME, link.index())))
                    .flatMapToDouble(starter -> starter.start().stream())
                    .findFirst()
                    .orElse(Link.SEAM);
            turns[link.index()] =
                    Angles.TURN * Math.rint((wanted - start.q()[State.PER_LINK * link.index() + 2]) / Angles.TURN);
        }
        return turns;
    }

    /** The velocity at the start. What is not named starts at rest, which is clear only when nothing else moves. */
    double[] velocity(ChartPose start) {
        double[] speeds = starters.stream()
                .mapToDouble(starter -> starter.speed() / unit(starter))
                .toArray();
        if (Vectors.largest(speeds) == 0) {
            return new double[start.q().length];
        }
        if (starters.size() < manifold.freedoms()) {
            String message = "the mechanism starts moving, but " + (manifold.freedoms() - starters.size()) + " of its "
                    + manifold.freedoms() + " freedoms would have no known speed";
            throw fault(starters.get(0), message, "add a release for each; one with no speed starts its pair at rest");
        }
        SingularValueDecomposition gradients = gradients(start);
        if (gradients.getSingularValues()[speeds.length - 1] < 1e-6) {
            throw fault(
                    starters.get(speeds.length - 1),
                    "these speeds do not fix the motion: the pairs are at a dead point, or move as one",
                    "release another link");
        }
        return start.along(
                gradients.getSolver().solve(new ArrayRealVector(speeds)).toArray());
    }

    private static boolean slides(Linkage linkage, Link link) {
        return linkage.guides().stream()
                .anyMatch(guide -> guide.isSlider()
                        && (guide.second() == link.index()
                                || guide.first() == link.index() && guide.second() == Link.FRAME));
    }

    private ModelFault unreachable() {
        Drive culprit = starters.stream()
                .filter(starter -> starter.start().isPresent())
                .findFirst()
                .orElseThrow();
        return Codes.UNREACHABLE
                .at(
                        culprit.source().site(DynamicSchemas.START),
                        "the links cannot be moved from the drawing to this start")
                .fault();
    }

    private boolean winds(Drive starter) {
        Set<Integer> ends =
                Set.of(starter.coordinate().first(), starter.coordinate().second());
        return loading.connectors().stream()
                .filter(spring -> spring.isTorsional() && spring.isConservative())
                .anyMatch(spring -> ends.contains(spring.first().link())
                        && ends.contains(spring.second().link()));
    }

    private Optional<Walk> walkTo(double[] goal) {
        return Optional.of(branch.walk()).filter(walk -> reaches(walk, goal));
    }

    private boolean reaches(Walk walk, double[] goal) {
        for (int step = 0; step < MOST_STEPS; step++) {
            RealVector miss = miss(walk.here(), goal);
            if (Vectors.largest(miss.toArray()) <= ARRIVED * (1 + Vectors.largest(goal))) {
                return true;
            }
            double[] move = gradients(walk.here()).getSolver().solve(miss).toArray();
            if (!walk.advance(move, Chart.RADIUS, next -> miss(next, goal).getNorm() < miss.getNorm())) {
                return miss.getNorm() < 1e-8;
            }
        }
        return false;
    }

    private RealVector miss(ChartPose at, double[] goal) {
        return new ArrayRealVector(Vectors.plus(goal, -1, positions(at)), false);
    }

    private double[] positions(ChartPose at) {
        return starters.stream()
                .mapToDouble(starter -> starter.coordinate().residual(at.q())[0] / unit(starter))
                .toArray();
    }

    private SingularValueDecomposition gradients(ChartPose at) {
        return new SingularValueDecomposition(new Array2DRowRealMatrix(starters.stream()
                .map(starter -> MathArrays.scale(1 / unit(starter), at.slopes(starter.coordinate())))
                .toArray(double[][]::new)));
    }

    private double unit(Drive starter) {
        return starter.coordinate().isAngle() ? 1 : linkage.size();
    }

    private static ModelFault fault(Drive starter, String message, String hint) {
        return ForceCodes.BAD_RELEASE.at(starter.site(), message).withHint(hint).fault();
    }
}
