package org.linkwork.analysis.linkage.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.report.ReportPart;
import org.linkwork.analysis.linkage.internal.schema.DriveSchema;
import org.linkwork.analysis.linkage.internal.schema.LinkageCodes;
import org.linkwork.analysis.linkage.internal.solve.Assembly;
import org.linkwork.analysis.linkage.internal.solve.AssemblyFaults;
import org.linkwork.analysis.linkage.internal.solve.DrivenMotion;
import org.linkwork.analysis.linkage.internal.solve.Extent;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Survey;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;

/** How far the first drive goes, and which assembly it moves. */
public record DrivePart(DrivenMotion motion) implements ReportPart {
    private static final ResultKey INPUT =
            ResultKey.series("input", Measure.ANGLE, "The first drive's position, never wrapped.");
    private static final ResultKey TURNS = ResultKey.flag("input.turns", "Whether the first drive turns fully.");
    private static final ResultKey CYCLE = ResultKey.number(
            "input.cycle", Measure.ANGLE, "The turn of the first drive after which the motion repeats.");
    private static final ResultKey DEAD_LOW = ResultKey.number(
            "input.deadLow", Measure.ANGLE, "The dead position below which the first drive cannot go.");
    private static final ResultKey DEAD_HIGH = ResultKey.number(
            "input.deadHigh", Measure.ANGLE, "The dead position above which the first drive cannot go.");

    static final List<ResultKey> KEYS = List.of(INPUT, TURNS, CYCLE, DEAD_LOW, DEAD_HIGH);

    private static final int MOST_LISTED = 6;

    private Extent extent() {
        return motion.assembly().extent();
    }

    private Drive drive() {
        return motion.drives().get(0);
    }

    @Override
    public boolean mayHold(String name) {
        return name.startsWith(INPUT.name());
    }

    @Override
    public List<Result> results() {
        Domain domain = motion.domain();
        List<Result> results =
                new ArrayList<>(List.of(Series.ofInput(INPUT, domain), new Result.Flag(TURNS, extent().turnsFully())));
        if (domain.isPeriodic()) {
            results.add(new Result.Scalar(CYCLE.headline(cycleTurns() > 1), domain.high() - domain.low()));
        }
        for (Survey.Event limit : extent().limits()) {
            ResultKey key = extent().side(limit) > 0 ? DEAD_HIGH : DEAD_LOW;
            results.add(new Result.Scalar(
                    key.as(domain.measure()).headline(extent().kind() != Extent.Kind.LIMITED), limit.input()));
        }
        return results;
    }

    private long cycleTurns() {
        return Math.round((motion.domain().high() - motion.domain().low()) / Angles.TURN);
    }

    @Override
    public List<Diagnostic> advice() {
        Assembly assembly = motion.assembly();
        List<Diagnostic> advice = new ArrayList<>();
        limited().ifPresent(advice::add);
        motion.domain()
                .followed()
                .filter(span -> extent().mayJam())
                .ifPresent(span -> advice.add(LinkageCodes.MAY_JAM
                        .at(
                                drive().site(),
                                "the links close from " + format(span.low()) + " to " + format(span.high())
                                        + ", but the motion has not repeated by then and may jam later")
                        .withHint("give the drive 'from' and 'to' to follow the whole span you need")));
        if (assembly.isMoved() && drive().start().isEmpty()) {
            advice.add(LinkageCodes.UNCLEAR_ASSEMBLY
                    .at(
                            drive().site(),
                            "the links do not close with the drive as drawn, so the motion starts at "
                                    + format(motion.domain().start()))
                    .withHint("give the drive a 'start', or draw the pins nearer to where they can be"));
        }
        assembly.guessed().stream()
                .limit(MOST_LISTED)
                .forEach(fork -> advice.add(LinkageCodes.UNCLEAR_ASSEMBLY
                        .at(
                                AssemblyFaults.site(motion.linkage(), fork),
                                linksOf(fork) + " are drawn where two assemblies meet, so one was picked")
                        .withHint("draw them a little way along the motion you mean; 'start' can still be this pose")));
        assembly.changePoints().stream()
                .collect(Collectors.groupingBy(Survey.Event::fork, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .limit(MOST_LISTED)
                .forEach(events -> advice.add(changePoints(events)));
        return advice;
    }

    private Diagnostic changePoints(List<Survey.Event> events) {
        Fork fork = events.get(0).fork();
        Unit unit = motion.linkage().unit(motion.domain().measure());
        List<String> inputs = events.stream()
                .limit(MOST_LISTED)
                .map(event -> unit.format(tidy(event.input()), 5))
                .toList();
        return LinkageCodes.CHANGE_POINT
                .at(
                        AssemblyFaults.site(motion.linkage(), fork),
                        linksOf(fork) + " pass a change point at " + Phrases.all(inputs))
                .withHint(
                        "the results keep velocity continuous; a real linkage needs momentum or another link to do so");
    }

    private Optional<Diagnostic> limited() {
        List<Survey.Event> limits = extent().limits();
        boolean runsAway = limits.stream().anyMatch(Survey.Event::runsAway);
        if (limits.isEmpty()
                || extent().kind() == Extent.Kind.CHOSEN
                || !drive().coordinate().isAngle() && !runsAway) {
            return Optional.empty();
        }
        List<String> ends = limits.stream().map(limit -> format(limit.input())).toList();
        String name = motion.linkage().link(drive().coordinate().second()).name();
        boolean isShort = !extent().turnsFully()
                && motion.domain().high() - motion.domain().low() < Angles.TURN;
        String message = name
                + (isShort && drive().coordinate().isAngle() ? " cannot turn fully" : " cannot go on for ever")
                + (ends.size() == 2
                        ? ": the input is limited to " + ends.get(0) + " .. " + ends.get(1)
                        : ": it stops at " + ends.get(0));
        String cause = runsAway
                ? "guides turn parallel and a slider runs off to infinity, so it is followed only this far"
                : linksOf(limits.get(0).fork()) + " come to a dead position there";
        return Optional.of(LinkageCodes.LIMITED_DRIVE
                .at(drive().site(), message)
                .withHint(cause + "; if it is meant to rock, give the drive 'from' and 'to'"));
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        new AssemblyNote(motion).text().ifPresent(notes::add);
        if (extent().kind() == Extent.Kind.CYCLE && cycleTurns() > 1) {
            notes.add("The motion repeats after " + cycleTurns()
                    + " turns of the drive. Samples cover the first; extremes and means cover all.");
        } else if (extent().kind() == Extent.Kind.ENDLESS) {
            notes.add(
                    "The motion was not seen to repeat. Results cover one turn of the drive; 'from' and 'to' choose another span.");
        } else if (extent().kind() == Extent.Kind.OPEN) {
            notes.add(
                    "Nothing stops the drive on at least one side, so the results cover a part of its travel; 'from' and 'to' choose another.");
        }
        if (motion.drives().stream()
                .allMatch(drive -> drive.speed() == 0 && !drive.source().has(DriveSchema.SPEED))) {
            notes.add("The drive is given no speed, so velocities are zero.");
        } else if (drive().speed() == 0 && motion.drives().stream().anyMatch(drive -> drive.speed() != 0)) {
            notes.add(
                    "The first drive has no speed, so the others stay at their starts while the input runs. List a moving drive first to follow it.");
        }
        return notes;
    }

    private String linksOf(Fork fork) {
        return motion.linkage().names(fork.subject().links());
    }

    private double tidy(double input) {
        return Math.abs(input) < 1e-6 * motion.assembly().course().unit() ? 0 : input;
    }

    private String format(double input) {
        return motion.linkage().unit(motion.domain().measure()).format(tidy(input), 8);
    }
}
