package org.linkwork.analysis.linkage.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.model.Axes;
import org.linkwork.analysis.linkage.internal.model.HigherPair;
import org.linkwork.analysis.linkage.internal.model.Lobe;
import org.linkwork.analysis.linkage.internal.motion.Jolt;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.analysis.linkage.internal.motion.StatePoses;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.search.Searches;
import org.linkwork.core.report.Extreme;

/** The inputs at which a follower passes a corner of its lobe. Velocities jump there, so accelerations are unbounded. */
final class Impacts {
    /** The two sides of a corner are this many units of input from it. */
    private static final double BESIDE = 1e-9;

    /** A jump is stood in for by a steep ramp over this many units. */
    private static final double RAMP = 1e-6;

    private final DrivenMotion motion;
    private final double unit;
    private final List<Impact> impacts = new ArrayList<>();
    private final List<Jolt> jolts = new ArrayList<>();

    /** Two states at one corner: as solved, and with the accelerations of the ramp added. */
    private record Impact(double input, List<State> states) {}

    Impacts(DrivenMotion motion) {
        this.motion = motion;
        unit = motion.assembly().course().unit();
        for (HigherPair pair : motion.linkage().higherPairs()) {
            if (pair.meeting().first() instanceof Lobe lobe) {
                lobe.corners().forEach(corner -> find(pair, lobe, corner));
            }
        }
    }

    List<Jolt> jolts() {
        return Collections.unmodifiableList(jolts);
    }

    /** The extreme of a quantity, given the one found between corners; {@code sign} is 1 for the greatest. */
    Extreme extreme(Function<Poses, double[]> quantity, Extreme between, int sign) {
        for (Impact impact : impacts) {
            double[] values = quantity.apply(
                    new StatePoses(motion.linkage(), new double[] {impact.input, impact.input}, impact.states));
            if (sign * (values[1] - values[0]) > 10 * Math.max(Math.abs(values[0]), Math.abs(between.value()))) {
                return new Extreme(sign * Double.POSITIVE_INFINITY, impact.input);
            }
        }
        return between;
    }

    /** Only a knife edge can follow a corner, so the point of contact lies in the follower's direction. */
    private void find(HigherPair pair, Lobe lobe, double corner) {
        Function<Poses, double[]> past = poses -> poses.each(pose -> {
            Axes cam = poses.axes(pair.first(), pose);
            Vec2 touch =
                    pair.meeting().touch(cam, poses.axes(pair.second(), pose)).origin();
            return Angles.signed(cam.local(touch).minus(lobe.centre()).angle() - corner);
        });
        double[] grid = motion.survey().clone();
        if (motion.assembly().extent().limits().isEmpty()) {
            grid[0] -= RAMP * unit;
            grid[grid.length - 1] += RAMP * unit;
        }
        double[] angles = past.apply(motion.at(grid));
        for (int i = 1; i < grid.length; i++) {
            if (angles[i - 1] < 0 != angles[i] < 0 && Math.abs(angles[i] - angles[i - 1]) < Math.PI) {
                add(Searches.root(input -> past.apply(motion.at(input))[0], grid[i - 1], grid[i]));
            }
        }
    }

    private void add(double input) {
        List<State> sides =
                motion.at(input - BESIDE * unit, input + BESIDE * unit).states(motion.linkage());
        State before = sides.get(0);
        double pace = motion.drives().get(0).speed() / unit;
        double[] ramp = new double[before.q().length];
        for (int i = 0; i < ramp.length; i++) {
            double jump = sides.get(1).velocity()[i] - before.velocity()[i];
            double scale = i % State.PER_LINK == 2 ? 1 : motion.linkage().size();
            ramp[i] = Math.abs(jump) > 1e-6 * Math.abs(pace) * scale ? jump * pace / RAMP : 0;
        }
        double[] steep = MathArrays.ebeAdd(before.acceleration(), ramp);
        impacts.add(new Impact(input, List.of(before, new State(before.q(), before.velocity(), steep))));
        sides.forEach(side -> jolts.add(new Jolt(input, new State(side.q(), side.velocity(), ramp))));
    }
}
