package org.linkwork.analysis.linkage.internal.model;

import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.linkwork.analysis.cam.internal.lift.Lift;
import org.linkwork.analysis.cam.internal.lift.LiftProgram;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;

/**
 * A cam given by its lift. For a round follower the lift adds to the distance between centres, and for a flat one
 * to the distance of the face, so a contact needs no search along the profile.
 *
 * @param start the direction in the link's axes at which the lift program starts
 * @param sense 1 when a counter-clockwise turn runs the program forwards, and -1 otherwise
 * @param tip the radius of the follower it is cut for: 0 for a knife edge and infinite for a flat face
 */
public record Lobe(
        Element source, int link, Vec2 centre, double base, LiftProgram program, double start, int sense, double tip)
        implements Surface {
    @Override
    public double reach() {
        return base + program.stroke() + (link == Link.FRAME ? 0 : centre.length());
    }

    public boolean isForFace() {
        return Double.isInfinite(tip);
    }

    /** Distance to the follower's centre or face, when that lies in this direction of the link's axes. */
    UnivariateDerivative2 distance(UnivariateDerivative2 direction) {
        Lift lift = program.at(turned(direction.getValue()));
        return direction.compose(base + (isForFace() ? 0 : tip) + lift.value(), -sense * lift.first(), lift.second());
    }

    /** Where a follower in this direction touches, with the outward normal as the x axis, in the link's axes. */
    public Axes touch(double direction) {
        UnivariateDerivative2 distance = distance(new UnivariateDerivative2(direction, 1, 0));
        Axes radial = Axes.of(centre, direction);
        if (isForFace()) {
            return radial.place(
                    new Axes(new Vec2(distance.getValue(), distance.getFirstDerivative()), Axes.WORLD.xAxis()));
        }
        Vec2 normal = new Vec2(distance.getValue(), -distance.getFirstDerivative()).unit();
        return radial.place(new Axes(new Vec2(distance.getValue(), 0).minus(normal.times(tip)), normal));
    }

    /** The angle of the lift program that lies in this direction of the link's axes. */
    double turned(double direction) {
        return sense * (start - direction);
    }

    /** Whether the surface would have to cross itself, so that no cam gives this lift to this follower. */
    boolean isUndercut() {
        if (tip == 0) {
            return false;
        }
        if (program.joints().stream().anyMatch(joint -> joint.jump(1) < 0)) {
            return true;
        }
        return program.greatest(lift ->
                                isForFace() ? -(base + lift.value() + lift.second()) : pitchCurvature(lift) * tip - 1)
                        .value()
                > 0;
    }

    private double pitchCurvature(Lift lift) {
        double r = base + tip + lift.value();
        double slope = lift.first() * lift.first();
        return (r * r + 2 * slope - r * lift.second()) / Math.pow(r * r + slope, 1.5);
    }
}
