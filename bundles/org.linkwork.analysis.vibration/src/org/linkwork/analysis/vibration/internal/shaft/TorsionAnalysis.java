package org.linkwork.analysis.vibration.internal.shaft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Signal;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;

/** Reports the modes of a torsional line. */
final class TorsionAnalysis {
    /** Each mode warns of at most this many orders, the nearest first. */
    private static final int ORDERS_NAMED = 20;

    private final Element model;
    private final TorsionLine line;
    private final double[] positions;
    private final ReportBuilder report = new ReportBuilder();

    TorsionAnalysis(Element model) {
        this.model = model;
        line = new TorsionLine(model);
        positions = line.positions();
        if (!model.has(Shafts.SPEED)) {
            Givens.none(model, "without 'speed'", TorsionKind.ORDERS, Resonance.MARGIN);
        }
    }

    Report run() {
        List<TorsionMode> modes = TorsionMode.solve(line);
        // The frequencies come first, so that a short summary has them all.
        for (int i = 0; i < modes.size(); i++) {
            Shafts.MODE.of(Shafts.number(i)).put(report, modes.get(i).omega());
        }
        for (int i = 0; i < modes.size(); i++) {
            mode(Shafts.number(i), modes.get(i), i < Shafts.MODES_SHOWN);
        }
        equivalents();
        Measure measure = line.hasLengths() ? Measure.LENGTH : Measure.NUMBER;
        Domain along = Domain.interval(Shafts.X.name(), measure, 0, positions[positions.length - 1])
                .withBreaks(Arrays.stream(positions).boxed().toList());
        List<Signal> shapes = modes.stream()
                .map(mode -> new LinearInterpolator().interpolate(positions, mode.twist()))
                .<Signal>map(shape -> shape::value)
                .toList();
        Shafts.shapes(report, along, shapes, new TorsionSketch(line));
        return report.build();
    }

    private void mode(String number, TorsionMode mode, boolean isLow) {

        for (TorsionLine.Body body : line.bodies()) {
            if (body.source().is(TorsionKind.ROTOR)) {
                ResultKey key =
                        TorsionKind.AMPLITUDE.of(number).of(body.source().name());
                report.put(key.headline(isLow), mode.twist()[body.joint()] / body.reduction());
            }
        }
        List<Double> nodes = TorsionMode.nodes(mode.twist(), positions);
        report.put(TorsionKind.NODES.of(number), nodes.size());
        for (int k = 0; k < nodes.size() && line.hasLengths(); k++) {
            report.put(TorsionKind.NODE.of(number).of(Shafts.number(k)).headline(isLow), nodes.get(k));
        }
        model.find(Shafts.SPEED).ifPresent(speed -> warn(speed, number, mode.omega()));
    }

    private void warn(double speed, String number, double omega) {
        List<Double> near = model.get(TorsionKind.ORDERS).stream()
                .filter(order -> Resonance.isNear(model, order * speed, omega))
                .sorted(Comparator.comparingDouble(order -> Math.abs(order * speed - omega)))
                .limit(ORDERS_NAMED)
                .toList();
        for (double order : near) {
            String driver = (order == 1 ? "" : "order " + Numbers.format(order) + " of ") + "the running speed";
            report.add(
                    Resonance.near(model.site(Shafts.SPEED), driver, order * speed, "torsional mode " + number, omega));
        }
    }

    private void equivalents() {
        line.referenceRigidity()
                .ifPresent(rigidity -> report.put(
                        TorsionKind.LENGTH,
                        rigidity * line.compliance(0, line.segments().size())));
        for (TorsionLine.Body body : line.bodies()) {
            if (!body.source().name().isEmpty()) {
                report.put(
                        TorsionKind.INERTIA.of(body.source().name()).headline(body.reduction() != 1), body.inertia());
            }
        }
        for (TorsionLine.Segment segment : line.segments()) {
            String name = segment.source().name();
            if (!name.isEmpty()) {
                report.put(TorsionKind.SEGMENT_STIFFNESS.of(name), segment.stiffness())
                        .put(TorsionKind.REFERRED.of(name).headline(segment.reduction() != 1), segment.referred());
            }
        }
    }
}
