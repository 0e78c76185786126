package org.linkwork.analysis.linkage.internal.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.report.ReportPart;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.core.report.Table;

/** The forces through a motion, as part of a report. */
public final class ForcePart implements ReportPart {
    private final Kinetostatics statics;
    private final ForceHistory history;
    private final Domain domain;

    public ForcePart(Kinetostatics statics, ForceHistory history) {
        this.statics = statics;
        this.history = history;
        domain = history.movement().domain();
    }

    @Override
    public List<Result> results() {
        return Gauges.of(statics).stream()
                .<Result>map(gauge -> new Series(gauge.key(), domain, history.signal(gauge.reading())))
                .toList();
    }

    @Override
    public boolean mayHold(String name) {
        return ForceKeys.mayName(name);
    }

    @Override
    public List<Diagnostic> advice() {
        ForceAdvice advice = new ForceAdvice(statics);
        State start = history.movement()
                .at(domain.start())
                .states(statics.joints().linkage())
                .get(0);
        return Stream.of(
                        advice.slack(history),
                        advice.undetermined(),
                        advice.unusedCentres(),
                        advice.overwound(start),
                        advice.locking(history),
                        advice.lifting(history))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<String> notes() {
        List<Drive> drives = statics.joints().drives();
        boolean isStill =
                !drives.isEmpty() && drives.stream().allMatch(drive -> drive.speed() == 0 && drive.acceleration() == 0);
        if (!isStill || domain.measure().equals(Measure.TIME)) {
            return List.of();
        }
        String friction = !statics.joints().hasFriction()
                ? ""
                : " Friction opposes a motion about to start with the input "
                        + (domain.to() < domain.from() ? "falling." : "rising.");
        return List.of("The forces are static." + friction);
    }

    @Override
    public List<Table> tables(OptionalDouble input) {
        return List.of(new FreeBodies(statics).table(history.at(domain.reach(input.orElse(domain.start())))));
    }

    @Override
    public List<Plot> plots() {
        List<Plot> plots = new ArrayList<>();
        if (!statics.joints().drives().isEmpty()) {
            plots.add(Plot.of("Effort of the drive", domain.name(), ForceKeys.EFFORT.name()));
        }
        List<String> pins = Gauges.of(statics).stream()
                .map(Gauges.Gauge::key)
                .filter(key -> key.isHeadline() && key.pattern().equals(ForceKeys.PIN.pattern()))
                .map(ResultKey::name)
                .toList();
        if (!pins.isEmpty()) {
            plots.add(new Plot("Pin loads", domain.name(), pins));
        }
        plots.add(Plot.of("Shaking force", domain.name(), ForceKeys.SHAKING_X.name(), ForceKeys.SHAKING_Y.name()));
        return plots;
    }

    @Override
    public List<Figure> figures() {
        ForceSketch sketch = new ForceSketch(
                new FreeBodies(statics), () -> history.at(history.movement().at(domain.samples(24))));
        Figure overlay = Figure.moving(
                "forces", "Pin forces", Figure.Use.OVERLAY, domain, input -> sketch.overlay(history.at(input)));
        return Stream.concat(Stream.of(overlay), sketch.freeBodies(Optional.of(domain), history::at).stream())
                .toList();
    }
}
