package org.linkwork.analysis.linkage.internal.model;

import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.linkwork.analysis.linkage.internal.constraint.MovingAxes;
import org.linkwork.analysis.linkage.internal.schema.ContactSchemas;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;

/**
 * Two surfaces in contact. Its rows, all lengths, are the gap between them unless it is a mesh, then their slip
 * unless it may slip. The slip row is tangential: a mesh's teeth also push apart, by its pressure angle.
 *
 * @param drawnSlip the slip in the drawing, which sets the phase
 */
public record HigherPair(Element source, Type type, Meeting meeting, double drawnSlip) implements KinematicPair {
    /** What the contact keeps. */
    public enum Type {
        MESH,
        ROLLING,
        CAM
    }

    @Override
    public int first() {
        return meeting.first().link();
    }

    @Override
    public int second() {
        return meeting.second().link();
    }

    @Override
    public String kind() {
        return switch (type) {
            case MESH -> "gear";
            case ROLLING -> "rolling";
            case CAM -> "cam";
        };
    }

    @Override
    public int rows() {
        return type == Type.ROLLING ? 2 : 1;
    }

    /** Of a mesh's teeth. */
    public double pressureAngle() {
        return meeting.first().source().get(ContactSchemas.PRESSURE_ANGLE);
    }

    /** The names of its surfaces as written, joined by a dot. */
    public String name() {
        return String.join(".", source.heads());
    }

    @Override
    public boolean letsSpin(int link, Vec2 centre) {
        Surface own = link == first() ? meeting.first() : meeting.second();
        return type == Type.CAM
                && own instanceof Surface.Round round
                && round.centre().distance(centre) == 0;
    }

    @Override
    public UnivariateDerivative2[] equations(MovingAxes first, MovingAxes second) {
        if (type == Type.CAM || !(meeting instanceof Meeting.Rolling rolling)) {
            return new UnivariateDerivative2[] {meeting.gap(first, second)};
        }
        UnivariateDerivative2 slip = rolling.slip(first, second).subtract(drawnSlip);
        slip = slip.withValue(Math.IEEEremainder(slip.getValue(), rolling.period()));
        return type == Type.MESH
                ? new UnivariateDerivative2[] {slip}
                : new UnivariateDerivative2[] {meeting.gap(first, second), slip};
    }
}
