package org.linkwork.analysis.rotor.internal.balance;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;

/** What a rotor shakes its bearings with at one stage of balancing. */
final class RotorLoads {
    static final RotorLoads BEFORE = new RotorLoads("before");
    static final RotorLoads AFTER = new RotorLoads("after");

    private final ResultKey unbalance;
    private final ResultKey angle;
    private final ResultKey upward;
    private final ResultKey moment;
    private final ResultKey force;
    private final ResultKey couple;
    private final ResultKey vertical;
    private final ResultKey bearingForce;
    private final ResultKey bearingAngle;
    private final ResultKey bearingVertical;

    private RotorLoads(String stage) {
        String when = ", " + stage + " correction.";
        String bearing = "<bearing>." + stage;
        unbalance = ResultKey.number(stage + ".unbalance", Measure.UNBALANCE, "Resultant mass times radius" + when);
        angle = ResultKey.number(stage + ".angle", Measure.ANGLE, "Direction of the resultant unbalance" + when)
                .detail();
        upward = ResultKey.series(
                        stage + ".unbalance.y",
                        Measure.UNBALANCE,
                        "Upward part of the resultant mass times radius" + when)
                .detail();
        moment = ResultKey.number(stage + ".moment", Measure.INERTIA, "Moment of the unbalances" + when)
                .detail();
        force = ResultKey.number(stage + ".force", Measure.FORCE, "Rotating force" + when);
        couple = ResultKey.number(stage + ".couple", Measure.TORQUE, "Rotating couple" + when);
        vertical = ResultKey.series(stage + ".y", Measure.FORCE, "Upward part of the rotating force" + when)
                .detail();
        bearingForce = ResultKey.number(bearing + ".force", Measure.FORCE, "Rotating load on the bearing" + when);
        bearingAngle = ResultKey.number(
                        bearing + ".angle", Measure.ANGLE, "Direction of the rotating load on the bearing" + when)
                .detail();
        bearingVertical = ResultKey.series(
                        bearing + ".y", Measure.FORCE, "Upward part of the rotating load on the bearing" + when)
                .detail();
    }

    List<ResultKey> keys() {
        return List.of(
                unbalance, angle, upward, moment, force, couple, vertical, bearingForce, bearingAngle, bearingVertical);
    }

    /** Returns the names of the series to plot. */
    List<String> report(ReportBuilder report, Element model, List<Unbalance> masses, double plane, Domain turn) {
        Vec2 resultant = Unbalance.resultant(masses);
        double leverage = Unbalance.moment(masses, plane).length();
        report.put(unbalance, resultant.length())
                .put(angle, Unbalance.direction(resultant))
                .put(moment, leverage)
                .series(upward, turn, input -> resultant.rotated(input).y());
        List<Element> bearings = model.children(RotorKind.BEARING);
        if (!model.has(RotorKind.SPEED) && bearings.isEmpty()) {
            return List.of(upward.name());
        }
        double square = Math.pow(model.get(RotorKind.SPEED), 2);
        report.put(force, resultant.length() * square)
                .put(couple, leverage * square)
                .series(
                        vertical,
                        turn,
                        input -> square * resultant.rotated(input).y());
        List<String> plotted = new ArrayList<>();
        for (int i = 0; i < bearings.size(); i++) {
            String name = bearings.get(i).name();
            double other = bearings.get(1 - i).get(Unbalance.Z);
            Vec2 load = Unbalance.share(masses, bearings.get(i).get(Unbalance.Z), other)
                    .times(square);
            report.put(bearingForce.of(name), load.length())
                    .put(bearingAngle.of(name), Unbalance.direction(load))
                    .series(bearingVertical.of(name), turn, input -> load.rotated(input)
                            .y());
            plotted.add(bearingVertical.of(name).name());
        }
        return plotted.isEmpty() ? List.of(vertical.name()) : plotted;
    }
}
