package org.linkwork.analysis.linkage.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.analysis.linkage.internal.model.Axes;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.model.Point;
import org.linkwork.analysis.linkage.internal.motion.Movement;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.analysis.linkage.internal.motion.Track;
import org.linkwork.analysis.linkage.internal.plan.Elbow;
import org.linkwork.analysis.linkage.internal.report.ReportPart;
import org.linkwork.analysis.linkage.internal.schema.LinkageCodes;
import org.linkwork.analysis.linkage.internal.schema.MechanismSchema;
import org.linkwork.analysis.linkage.internal.solve.Assembly;
import org.linkwork.analysis.linkage.internal.solve.DrivenMotion;
import org.linkwork.analysis.linkage.internal.solve.Extent;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.quantity.Units;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Extreme;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;

/** The transmission angle at each pin where one link pushes another, and a warning where it is poor. */
final class TransmissionPart implements ReportPart {
    private static final ResultKey ANGLE = ResultKey.series(
            "transmission.<pin>",
            Measure.ANGLE,
            "Angle between the two links at a pin, 0 to 180 deg; at a slider, between the rod and the guide's normal. 90 deg is best.");

    static final List<ResultKey> KEYS = List.of(ANGLE);

    private static final String PREFIX = "transmission.";
    private static final int MOST_WARNINGS = 8;
    private static final int MOST_SHOWN = 2;

    private final Movement movement;
    private final Linkage linkage;

    TransmissionPart(Movement movement) {
        this.movement = movement;
        linkage = movement.linkage();
    }

    /** The pins that the solver places as dyads: these pass the drive on. */
    private Map<Integer, Elbow> driving() {
        return movement instanceof DrivenMotion driven
                ? driven.assembly().network().plan().elbows()
                : Map.of();
    }

    private Optional<Elbow> elbow(Point pin) {
        if (driving().containsKey(pin.index())) {
            return Optional.of(driving().get(pin.index()));
        }
        List<Integer> arms = pin.links().stream()
                .limit(2)
                .flatMap(link -> farEnd(linkage.link(link), pin).stream())
                .toList();
        if (arms.size() == 2) {
            return Optional.of(new Elbow(pin.index(), arms.get(0), arms.get(1), -1));
        }
        return IntStream.range(0, arms.isEmpty() ? 0 : linkage.guides().size())
                .filter(guide -> linkage.guides().get(guide).point() == pin.index())
                .mapToObj(guide -> new Elbow(pin.index(), arms.get(0), -1, guide))
                .findFirst();
    }

    /** The link's pivot if it has one, and otherwise its first other pin. */
    private Optional<Integer> farEnd(Link link, Point pin) {
        return link.points().stream()
                .filter(other -> other != pin.index()
                        && (linkage.point(other).links().size() > 1
                                || !linkage.point(other).isTracer()))
                .min(Comparator.comparing(other -> !linkage.point(other).isFixed()));
    }

    @Override
    public List<Result> results() {
        return linkage.points().stream()
                .filter(pin -> !pin.isFixed())
                .flatMap(pin -> elbow(pin).stream())
                .<Result>map(this::series)
                .toList();
    }

    @Override
    public boolean mayHold(String name) {
        return false;
    }

    @Override
    public Optional<Result> direct(String name) {
        return name.startsWith(PREFIX)
                ? linkage.findPoint(name.substring(PREFIX.length()))
                        .flatMap(this::elbow)
                        .map(this::series)
                : Optional.empty();
    }

    private Series series(Elbow elbow) {
        boolean isShown = driving().size() <= MOST_SHOWN && driving().containsKey(elbow.pin());
        ResultKey key = ANGLE.of(linkage.point(elbow.pin()).name()).headline(isShown);
        return new Series(key, movement.domain(), movement.position(poses -> angles(elbow, poses)));
    }

    private double[] angles(Elbow elbow, Poses poses) {
        Track pin = poses.point(elbow.pin());
        Track from = poses.point(elbow.from());
        Optional<Guide> guide = elbow.guide() < 0
                ? Optional.empty()
                : Optional.of(linkage.guides().get(elbow.guide()));
        Track other = guide.isPresent() ? poses.axis(guide.get().first()) : poses.point(elbow.to());
        return poses.each(pose -> {
            Vec2 first = from.at(0, pose).minus(pin.at(0, pose));
            Vec2 second = guide.isPresent()
                    ? new Axes(Vec2.ZERO, other.at(0, pose))
                            .direction(guide.get().line().xAxis())
                            .normal()
                    : other.at(0, pose).minus(pin.at(0, pose));
            return Math.atan2(Math.abs(first.cross(second)), first.dot(second));
        });
    }

    /** A limit or a change point has its own message, and a rigid triangle transmits nothing. */
    @Override
    public List<Diagnostic> advice() {
        if (!(movement instanceof DrivenMotion driven)) {
            return List.of();
        }
        Assembly assembly = driven.assembly();
        Set<Integer> singular = Stream.concat(
                        assembly.changePoints().stream(),
                        assembly.extent().kind() == Extent.Kind.CHOSEN
                                ? Stream.empty()
                                : assembly.extent().limits().stream())
                .map(event -> event.fork().subject().point())
                .collect(Collectors.toSet());
        double least = linkage.source().get(MechanismSchema.MIN_TRANSMISSION);
        return driving().values().stream()
                .filter(elbow -> !singular.contains(elbow.pin()))
                .flatMap(elbow -> poor(elbow, least).stream())
                .limit(MOST_WARNINGS)
                .toList();
    }

    private Optional<Diagnostic> poor(Elbow elbow, double least) {
        Series angle = series(elbow);
        Extreme worst = angle.min().value() < Math.PI - angle.max().value() ? angle.min() : angle.max();
        double fromLine = Math.min(worst.value(), Math.PI - worst.value());
        if (angle.range() < 1e-6 || fromLine < 1e-6 || fromLine >= least - 1e-9) {
            return Optional.empty();
        }
        Point pin = linkage.point(elbow.pin());
        Unit degrees = Units.of("deg");
        Domain domain = movement.domain();
        double input = Math.abs(worst.input()) < 1e-6 * (domain.high() - domain.low()) ? 0 : worst.input();
        return Optional.of(LinkageCodes.POOR_TRANSMISSION
                .at(
                        pin.site(),
                        "the transmission angle at " + pin.name() + " reaches " + degrees.format(worst.value(), 4)
                                + " when the input is "
                                + linkage.unit(domain.measure()).format(input, 4))
                .withHint("forces rise steeply there; change a length, or lower 'minTransmission' from "
                        + degrees.format(least) + " to accept it"));
    }

    @Override
    public List<Plot> plots() {
        List<String> names = driving().keySet().stream()
                .limit(6)
                .map(pin -> PREFIX + linkage.point(pin).name())
                .toList();
        return names.isEmpty()
                ? List.of()
                : List.of(new Plot("Transmission angle", movement.domain().name(), names));
    }
}
