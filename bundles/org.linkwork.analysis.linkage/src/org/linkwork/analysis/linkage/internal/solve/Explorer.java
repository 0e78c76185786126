package org.linkwork.analysis.linkage.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.model.Point;
import org.linkwork.analysis.linkage.internal.motion.Seams;
import org.linkwork.analysis.linkage.internal.plan.Network;
import org.linkwork.analysis.linkage.internal.schema.DriveSchema;
import org.linkwork.analysis.linkage.internal.step.Batch;
import org.linkwork.analysis.linkage.internal.step.Dyad;
import org.linkwork.analysis.linkage.internal.step.Survey;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Domain;
import org.linkwork.core.schema.Property;

/** Surveys as much of the motion as it takes to tell how far the first drive goes. */
final class Explorer {
    /** A motion that has not repeated after this many turns is studied over one. */
    private static final int MOST_TURNS = 12;

    /** Closed forms are quick enough to be searched for a jam over this many turns. */
    private static final int TURNS_SEARCHED = 120;

    private static final String INPUT = "input";
    private static final int[] TURNS_TRIED = {1, 4, MOST_TURNS};

    /** A slider is followed for this many sizes each way. */
    private static final int SLIDER_REACH = 6;

    /** An input this many units past a limit is that limit, as one printed to eight figures may be. */
    private static final double SLACK = 2e-8;

    private final Network network;
    private final Drive drive;
    private Departure departure;
    private Survey survey;

    Explorer(Network network) {
        this.network = network;
        drive = network.driven().drives().get(0);
        departure = Departure.of(network);
    }

    DrivenMotion explore() {
        Extent extent = drive.range().isPresent()
                ? chosen(drive.range().get())
                : drive.coordinate().isAngle() ? turning() : sliding();
        Domain domain = extent.domain();
        double gap = 1e-7 * departure.course().unit();
        if (domain.high() - domain.low() < 100 * gap && !extent.limits().isEmpty()) {
            throw AssemblyFaults.locked(
                    network.linkage(), extent.limits().get(0).fork());
        }
        DoubleStream inputs = DoubleStream.concat(
                Arrays.stream(survey.grid()), Arrays.stream(Survey.even(domain.low(), domain.high(), 90)));
        double[] grid = Survey.merged(inputs, domain.low(), domain.high(), gap);
        List<Survey.Event> changePoints = survey.changePoints().stream()
                .filter(event -> event.input() > domain.low() - gap
                        && event.input() < domain.high() + (domain.isPeriodic() ? -gap : gap))
                .toList();
        Assembly assembly = new Assembly(
                network,
                departure.course(),
                extent,
                changePoints,
                departure.seed().guessed(),
                departure.seed().isMoved());
        return new DrivenMotion(assembly, Solver.pace(network.driven()), Seams.none(grid), survey.grid());
    }

    private Extent turning() {
        double forward = drive.direction() * Angles.TURN;
        for (int turns : TURNS_TRIED) {
            surveyTurns(turns, turns == 1 || limits().isEmpty() ? 1 : turns);
            if (limits().size() == 2) {
                // Drives of unequal speed each turn fully, even if they drift into a jam some turns later.
                boolean drifts = network.driven().drives().size() > 1 && reaches(departure.start() + forward);
                return drifts ? endless(false) : limited();
            }
            OptionalInt period = period(turns);
            if (period.isPresent()) {
                Domain cycle = Domain.cycle(INPUT, Measure.ANGLE, departure.start(), period.getAsInt() * forward);
                return new Extent(Extent.Kind.CYCLE, cycle.sampledTo(departure.start() + forward), List.of());
            }
            if (departure.course().unit() < 0.02) {
                break;
            }
        }
        return reaches(departure.start() + forward) ? endless(mayJamLater()) : open(Angles.TURN);
    }

    private void surveyTurns(int ahead, int behind) {
        boolean rises = drive.direction() > 0;
        surveyFromStart((rises ? behind : ahead) * Angles.TURN, (rises ? ahead : behind) * Angles.TURN);
    }

    /** The fewest whole turns, of those surveyed, after which the motion repeats. */
    private OptionalInt period(int turns) {
        return IntStream.rangeClosed(1, limits().isEmpty() ? turns : 0)
                .filter(n -> repeatsAfter(n * drive.direction() * Angles.TURN))
                .findFirst();
    }

    /** Searches on where that is quick. Wheels alone never jam: that takes a bar whose two ends both move. */
    private boolean mayJamLater() {
        boolean isClosedForm = network.forks().stream().allMatch(Dyad.class::isInstance);
        if (!limits().isEmpty() || network.forks().isEmpty() || !isClosedForm && !hasFloatingBar()) {
            return false;
        }
        int turns = (int) (TURNS_SEARCHED * Math.min(1, 2 * departure.course().unit()));
        if (!isClosedForm || turns <= MOST_TURNS) {
            return true;
        }
        surveyTurns(turns, 1);
        return limits().isEmpty() && period(turns).isEmpty();
    }

    private boolean hasFloatingBar() {
        Linkage linkage = network.linkage();
        return linkage.movingLinks().stream()
                .anyMatch(link -> link.pinCount() > 1
                        && link.points().stream().map(linkage::point).noneMatch(Point::isFixed));
    }

    private Extent endless(boolean mayJam) {
        Domain turn = Domain.turn(INPUT, departure.start(), drive.direction() * Angles.TURN);
        return new Extent(Extent.Kind.ENDLESS, asFollowed(turn), limits(), mayJam);
    }

    private Domain asFollowed(Domain domain) {
        double pad = Departure.PAD * departure.course().unit();
        return domain.followedOver(
                survey.limit(-1).map(Survey.Event::input).orElse(survey.low() + pad),
                survey.limit(1).map(Survey.Event::input).orElse(survey.high() - pad));
    }

    private Extent sliding() {
        double size = network.linkage().size();
        surveyFromStart(SLIDER_REACH * size, SLIDER_REACH * size);
        return limits().size() == 2 ? limited() : open(size);
    }

    private Extent chosen(Drive.Span range) {
        double spare = drive.coordinate().isAngle() ? Angles.TURN : 0;
        surveyFromStart(
                Math.max(spare, departure.start() - range.low()), Math.max(spare, range.high() - departure.start()));
        double from = within(range.from(), DriveSchema.FROM);
        double to = within(range.to(), DriveSchema.TO);
        Domain domain = Domain.interval(INPUT, drive.coordinate().measure(), from, to);
        return new Extent(Extent.Kind.CHOSEN, startIn(domain), limits());
    }

    /** A start that cannot be reached the short way round may be reached the long way. */
    private void surveyFromStart(double below, double above) {
        survey = departure.survey(network, below, above);
        if (!reaches(departure.start())
                && drive.coordinate().isAngle()
                && network.driven().drives().size() == 1) {
            int side = departure.start() > survey.high() ? 1 : -1;
            Departure shortWay = departure;
            Survey barred = survey;
            departure = Departure.of(network, side);
            survey = departure.survey(network, below, above);
            if (!reaches(departure.start())) {
                departure = shortWay;
                survey = barred;
            }
        }
        if (drive.start().isPresent()) {
            within(departure.start(), DriveSchema.START);
        }
    }

    private Extent limited() {
        double low = limits().get(0).input();
        double high = limits().get(1).input();
        Domain domain = drive.coordinate().isAngle() && high - low < Angles.TURN
                ? Domain.swing(INPUT, low, high)
                : Domain.interval(INPUT, drive.coordinate().measure(), low, high);
        return new Extent(Extent.Kind.LIMITED, startIn(domain), limits());
    }

    /** From the start onwards, to the limit ahead or for {@code length}; back to a limit behind, if there is one. */
    private Extent open(double length) {
        int ahead = drive.direction();
        double start = departure.start();
        double to = survey.limit(ahead).map(Survey.Event::input).orElse(start + ahead * length);
        double from = survey.limit(-ahead)
                .map(Survey.Event::input)
                .orElse(Math.abs(to - start) < length ? to - ahead * length : start);
        Domain domain = Domain.interval(INPUT, drive.coordinate().measure(), Math.min(from, to), Math.max(from, to));
        return new Extent(Extent.Kind.OPEN, asFollowed(startIn(domain)), limits());
    }

    private Domain startIn(Domain domain) {
        return domain.startingAt(Math.max(domain.low(), Math.min(domain.high(), departure.start())));
    }

    private boolean reaches(double input) {
        double slack = SLACK * departure.course().unit();
        return Stream.of(-1, 1).allMatch(side -> survey.limit(side)
                .map(limit -> side * (input - limit.input()) <= slack)
                .orElse(true));
    }

    private double within(double input, Property<Quantity> property) {
        if (!reaches(input)) {
            throw AssemblyFaults.beyondLimits(network.linkage(), drive, property, input, survey);
        }
        double low = survey.limit(-1).map(Survey.Event::input).orElse(input);
        return Math.max(
                low, Math.min(survey.limit(1).map(Survey.Event::input).orElse(Double.POSITIVE_INFINITY), input));
    }

    private List<Survey.Event> limits() {
        return Stream.of(-1, 1).flatMap(side -> survey.limit(side).stream()).toList();
    }

    /** Compares two pairs of poses, since one pair may be at a change point, where different branches meet. */
    private boolean repeatsAfter(double period) {
        double start = departure.start();
        double beside = start + Departure.PAD / 2 * departure.course().unit();
        Batch poses = Batch.geometric(departure.course(), start, start + period, beside, beside + period);
        double slack = 1e3 * network.linkage().slack() / network.linkage().size();
        return network.linkage().movingLinks().stream()
                .allMatch(link -> repeats(
                                poses.values(network.origin(link.index()), 0),
                                slack * network.linkage().size())
                        && repeats(poses.values(network.axis(link.index()), 0), slack));
    }

    private static boolean repeats(double[][] channels, double slack) {
        return Arrays.stream(channels)
                .allMatch(values -> Math.abs(values[0] - values[1]) + Math.abs(values[2] - values[3]) < slack);
    }
}
