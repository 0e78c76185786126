package org.linkwork.analysis.linkage.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.internal.search.Searches;
import org.linkwork.core.report.Domain;

/** Link angles made continuous along the survey. Each lies in (-pi, pi] at the start, but for one that a drive sets. */
final class LinkAngles {

    private final DrivenMotion motion;
    private final Map<Integer, double[]> surveyed = new ConcurrentHashMap<>();
    private final Map<Integer, double[]> followed = new ConcurrentHashMap<>();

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
        double[] directions = directions(poses, link);
        return poses.each(pose -> Angles.near(directions[pose], roughly(link, poses.inputs()[pose])));
    }

    /** Whole turns made from the first input of the domain to the last, as an angle. */
    double gain(int link) {
        double[] ends =
                at(link, motion.at(motion.domain().from(), motion.domain().to()));
        return Angles.TURN * Math.rint((ends[1] - ends[0]) / Angles.TURN);
    }

    private double roughly(int link, double input) {
        Domain domain = motion.domain();
        boolean isBeyond = domain.followed().isPresent() && (input < domain.low() || input > domain.high());
        double[] grid = isBeyond ? motion.followed() : motion.survey();
        Map<Integer, double[]> known = isBeyond ? followed : surveyed;
        if (!known.containsKey(link)) {
            known.put(link, unwrapped(link, grid));
        }
        return between(grid, known.get(link), input);
    }

    private double[] unwrapped(int link, double[] grid) {
        double[] angles = motion.measure(poses -> directions(poses, link), grid);
        for (int i = 1; i < angles.length; i++) {
            angles[i] = Angles.near(angles[i], angles[i - 1]);
        }
        double start = motion.domain().start();
        double wanted = Angles.signed(directions(motion.at(start), link)[0] - Link.SEAM);
        double shift = Angles.TURN * Math.rint((wanted - between(grid, angles, start)) / Angles.TURN);
        for (int i = 0; i < angles.length; i++) {
            angles[i] += shift;
        }

        return angles;
    }

    private static double between(double[] grid, double[] angles, double input) {
        int cell = Searches.cell(grid, input);
        return angles[cell] + (angles[cell + 1] - angles[cell]) * (input - grid[cell]) / (grid[cell + 1] - grid[cell]);
    }

    private static double[] directions(Poses poses, int link) {
        double[] x = poses.axis(link).x(0);
        double[] y = poses.axis(link).y(0);
        return poses.each(pose -> Math.atan2(y[pose], x[pose]));
    }
}
