package org.linkwork.analysis.linkage.internal.solve;

import java.util.List;
import org.linkwork.analysis.linkage.internal.algebra.Vectors;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.plan.Network;
import org.linkwork.analysis.linkage.internal.step.Course;
import org.linkwork.analysis.linkage.internal.step.Survey;
import org.linkwork.core.geometry.Angles;

/** The course that the drives take, and a seed on it that has the drawn assembly. */
record Departure(Course course, Seed seed, double start) {
    /** Surveys reach this many units past what is needed, to leave room for a bridge. */
    static final double PAD = 0.4;

    private static final long BARRED = Long.MAX_VALUE;

    /**
     * The turn count of the drawn pose matters where one turn does not restore it, as with gears. A drawing at 0 deg is
     * taken as that, and not as 360 deg, unless the way from there to the start is barred or passes more change points.
     */
    static Departure of(Network network) {
        Departure shortWay = of(network, 0);
        List<Drive> drives = network.driven().drives();
        if (drives.size() > 1 || !drives.get(0).coordinate().isAngle()) {
            return shortWay;
        }
        double drawn = Angles.near(drives.get(0).coordinate().drawn(network.linkage()), shortWay.start);
        int turns = (int) (drawn * (1 + 1e-9) / Angles.TURN);
        if (turns == 0) {
            return shortWay;
        }
        Departure asWritten = of(network, -turns);
        long passed = asWritten.changePointsPassed(network);
        return passed != BARRED && passed <= shortWay.changePointsPassed(network) ? asWritten : shortWay;
    }

    private long changePointsPassed(Network network) {
        Survey survey = survey(network, 0, 0);
        if (start < survey.low() || start > survey.high()) {
            return BARRED;
        }
        return survey.changePoints().stream()
                .filter(event -> (event.input() - start) * (seed.input() - event.input()) > 1e-6)
                .count();
    }

    /** {@code turns} whole turns are added to the first drive's drawn angle, counted nearest to its start. */
    static Departure of(Network network, int turns) {
        List<Drive> drives = network.driven().drives();
        double[] starts = starts(network.driven());
        double[] drawn = new double[starts.length];
        for (int i = 0; i < drawn.length; i++) {
            Coordinate coordinate = drives.get(i).coordinate();
            double value = coordinate.drawn(network.linkage());
            drawn[i] =
                    coordinate.isAngle() ? Angles.near(value, starts[i]) + (i == 0 ? turns * Angles.TURN : 0) : value;
        }
        Course course = course(network.driven(), starts);
        int direction = drives.get(0).direction();
        Seed seed = drives.size() == 1
                ? new Seeder(network, course, List.of(), direction).near(drawn[0], starts[0])
                : new Seeder(network, course, approach(network, drawn, starts), direction).near(starts[0], starts[0]);
        return new Departure(
                course, seed, seed.isMoved() && drives.get(0).start().isEmpty() ? seed.input() : starts[0]);
    }

    /** Each drive's start. The first defaults to its drawn position, or to 'from' when that lies outside its range. */
    static double[] starts(DrivenLinkage driven) {
        double[] starts = new double[driven.drives().size()];
        for (int i = 0; i < starts.length; i++) {
            Drive drive = driven.drives().get(i);
            starts[i] = drive.start().isPresent()
                    ? drive.start().getAsDouble()
                    : drive.nearestInRange(drive.coordinate().drawn(driven.linkage()));
        }
        return starts;
    }

    /** The other drives advance with the first in the ratio of their speeds, and stand still when it does. */
    static Course course(DrivenLinkage driven, double[] starts) {
        double lead = driven.drives().get(0).speed();
        double[] ratios = new double[starts.length];
        double[] offsets = new double[starts.length];
        for (int i = 0; i < starts.length; i++) {
            ratios[i] = i == 0 ? 1 : lead == 0 ? 0 : driven.drives().get(i).speed() / lead;
            offsets[i] = starts[i] - ratios[i] * starts[0];
        }
        return new Course(offsets, ratios, unit(driven, ratios));
    }

    private static double unit(DrivenLinkage driven, double[] ratios) {
        double unit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ratios.length; i++) {
            unit = Math.min(
                    unit, (driven.coordinate(i).isAngle() ? 1 : driven.linkage().size()) / Math.abs(ratios[i]));
        }
        return unit;
    }

    /** The branch reached by moving all drives together from the drawing to their starts; none when that way is barred. */
    private static List<double[]> approach(Network network, double[] drawn, double[] starts) {
        double[] moves = Vectors.plus(starts, -1, drawn);
        Course way = new Course(drawn, moves, unit(network.driven(), moves));
        if (way.unit() > 1e6 || Seeder.seat(network, way, 0, List.of()).fit().isPresent()) {
            return List.of();
        }
        double pad = PAD * way.unit();
        Survey survey = new Seed(0, List.of(), List.of(), false).survey(network, way, -pad, 1 + pad);
        return survey.high() < 1
                ? List.of()
                : network.forks().stream().map(fork -> fork.memo(way, 1)).toList();
    }

    /** Follows the branch from the seed to the start and at least this far on either side. */
    Survey survey(Network network, double below, double above) {
        double pad = PAD * course.unit();
        return seed.survey(
                network,
                course,
                Math.min(seed.input(), start - below) - pad,
                Math.max(seed.input(), start + above) + pad);
    }
}
