package org.linkwork.analysis.linkage.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.linkwork.analysis.linkage.internal.algebra.Searches;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.core.geometry.Angles;

/** Link angles made continuous along the survey. Each lies in (-pi, pi] at the start, but for one that a drive sets. */
final class LinkAngles {
    /** Keeps a link that points along -x at +pi, whichever way it is rounded. */
    private static final double SEAM = 1e-9;

    private final DrivenMotion motion;
    private final Map<Integer, double[]> surveyed = new ConcurrentHashMap<>();

    LinkAngles(DrivenMotion motion) {
        this.motion = motion;
    }

    double[] at(int link, Poses poses) {
        List<Drive> drives = motion.drives();
        for (int i = 0; i < drives.size(); i++) {
            int drive = i;
            if (drives.get(i).coordinate().equals(new Coordinate.Turn(Link.FRAME, link))) {
                return poses.each(pose -> motion.assembly().course().position(drive, poses.inputs()[pose]));
            }
        }
        double[] known = surveyed(link);
        double[] directions = directions(poses, link);
        return poses.each(pose -> Angles.near(directions[pose], between(known, poses.inputs()[pose])));
    }

    /** Whole turns made from the first input of the domain to the last, as an angle. */
    double gain(int link) {
        double[] ends =
                at(link, motion.at(motion.domain().from(), motion.domain().to()));
        return Angles.TURN * Math.rint((ends[1] - ends[0]) / Angles.TURN);
    }

    private double[] surveyed(int link) {
        double[] angles = surveyed.get(link);
        if (angles == null) {
            angles = motion.surveyed(poses -> directions(poses, link));
            for (int i = 1; i < angles.length; i++) {
                angles[i] = Angles.near(angles[i], angles[i - 1]);
            }
            double start = motion.domain().start();
            double wanted = Angles.signed(directions(motion.at(start), link)[0] - SEAM);
            double shift = Angles.TURN * Math.rint((wanted - between(angles, start)) / Angles.TURN);
            for (int i = 0; i < angles.length; i++) {
                angles[i] += shift;
            }
            surveyed.put(link, angles);
        }
        return angles;
    }

    private double between(double[] angles, double input) {
        double[] grid = motion.survey();
        int cell = Searches.cell(grid, input);
        return angles[cell] + (angles[cell + 1] - angles[cell]) * (input - grid[cell]) / (grid[cell + 1] - grid[cell]);
    }

    private static double[] directions(Poses poses, int link) {
        double[] x = poses.axis(link).x(0);
        double[] y = poses.axis(link).y(0);
        return poses.each(pose -> Math.atan2(y[pose], x[pose]));
    }
}
