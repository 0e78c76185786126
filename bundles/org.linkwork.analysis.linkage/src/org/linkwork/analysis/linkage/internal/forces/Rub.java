package org.linkwork.analysis.linkage.internal.forces;

import java.util.Optional;
import org.linkwork.analysis.linkage.internal.algebra.Sparse;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.load.LoadSchemas;
import org.linkwork.analysis.linkage.internal.model.Axes;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.HigherPair;
import org.linkwork.analysis.linkage.internal.model.Hinge;
import org.linkwork.analysis.linkage.internal.model.KinematicPair;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.model.Meeting;
import org.linkwork.analysis.linkage.internal.schema.LinkSchemas;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;

/**
 * A force in a pair that is in proportion to the size of the pair's reaction: Coulomb friction, or the force with
 * which gear teeth push apart.
 *
 * @param slip the coordinate that friction resists; empty for a mesh
 * @param row the pair's first row among the multipliers
 * @param coefficient force for each unit of load: for a pin, the radius of its friction circle
 * @param coupleFactor the load on a block's two ends for each unit of couple, or 0
 */
public record Rub(KinematicPair pair, Optional<Coordinate> slip, int row, double coefficient, double coupleFactor) {
    static Optional<Rub> of(Linkage linkage, KinematicPair pair, int row) {
        if (pair instanceof HigherPair contact) {
            return contact.type() == HigherPair.Type.MESH
                    ? Optional.of(new Rub(pair, Optional.empty(), row, 1, 0))
                    : Optional.empty();
        }
        Element source = pair.source();
        if (!source.has(LoadSchemas.FRICTION)) {
            Givens.none(source, "without 'friction'", LoadSchemas.BLOCK_LENGTH);
        }
        double friction = source.get(LoadSchemas.FRICTION);
        if (friction == 0) {
            return Optional.empty();
        }
        if (pair instanceof Guide guide) {
            Coordinate travel = new Coordinate.Travel(linkage.guides().indexOf(guide), guide);
            double coupleFactor = source.find(LoadSchemas.BLOCK_LENGTH)
                    .map(length -> 2 / length)
                    .orElse(0.0);
            return Optional.of(new Rub(pair, Optional.of(travel), row, friction, coupleFactor));
        }
        double circle = source.get(LinkSchemas.PIN_RADIUS) * Math.sin(Math.atan(friction));
        return Optional.of(
                new Rub(pair, Optional.of(new Coordinate.Turn(pair.first(), pair.second())), row, circle, 0));
    }

    public boolean isFriction() {
        return slip.isPresent();
    }

    /** How fast the pair slips; 0 for a mesh, whose teeth do no work in pushing apart. */
    public double rate(State state) {
        return slip.map(coordinate -> coordinate.rate(state)).orElse(0.0);
    }

    /** The generalised force of one unit of it. */
    Sparse gradient(double[] q) {
        if (!(pair instanceof HigherPair mesh)) {
            return Equations.gradient(slip.orElseThrow(), q);
        }
        Axes touch = mesh.meeting().touch(Axes.of(q, mesh.first()), Axes.of(q, mesh.second()));
        Vec2 apart = touch.xAxis().times(separation(mesh, q));
        double first = touch.origin().minus(Axes.of(q, mesh.first()).origin()).cross(apart);
        double second = touch.origin().minus(Axes.of(q, mesh.second()).origin()).cross(apart);
        return Equations.between(mesh, new double[] {-apart.x(), -apart.y(), -first, apart.x(), apart.y(), second});
    }

    /** The rows whose multipliers make up the load. */
    int rowsUsed() {
        return pair instanceof Hinge || coupleFactor > 0 ? 2 : 1;
    }

    /** Its size under {@code multipliers}, linearised about {@code about}; exact when the two are equal. */
    double friction(double[] about, double[] multipliers) {
        if (pair instanceof Hinge) {
            Vec2 along = new Vec2(about[row], about[row + 1]).unit();
            return coefficient * along.dot(new Vec2(multipliers[row], multipliers[row + 1]));
        }
        boolean cocked = coupleFactor > 0 && coupleFactor * Math.abs(about[row + 1]) > Math.abs(about[row]);
        return coefficient
                * (cocked
                        ? coupleFactor * Math.signum(about[row + 1]) * multipliers[row + 1]
                        : Math.signum(about[row]) * multipliers[row]);
    }

    /** Separating force for each unit of tangential force at the pitch circle, at the working pressure angle. */
    private static double separation(HigherPair mesh, double[] q) {
        double cosine = Math.cos(mesh.pressureAngle());
        double working = cosine;
        if (mesh.meeting() instanceof Meeting.TwoRounds gears) {
            double distance = Axes.of(q, mesh.first())
                    .point(gears.first().centre())
                    .distance(Axes.of(q, mesh.second()).point(gears.second().centre()));
            working *= Math.abs(gears.first().signedRadius() + gears.second().signedRadius()) / distance;
        }
        return Math.sqrt(Math.max(0, 1 - working * working)) / cosine;
    }
}
