package org.linkwork.analysis.rotor.internal.balance;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;

/** The primary or the secondary shaking of an engine, by the method of direct and reverse cranks. */
final class ShakingOrder {
    static final ShakingOrder PRIMARY = new ShakingOrder("primary", 1);
    static final ShakingOrder SECONDARY = new ShakingOrder("secondary", 2);

    private final String name;
    private final int order;
    private final ShakingKeys series;
    private final ResultKey direct;
    private final ResultKey reverse;

    /** The force on the frame, and its moment drawn along the forces that make it. */
    record Shaking(Harmonic force, Harmonic couple) {}

    private ShakingOrder(String name, int order) {
        this.name = name;
        this.order = order;
        series = new ShakingKeys(name, "the " + name);
        direct = ResultKey.number(
                        name + ".direct", Measure.FORCE, "Part of the " + name + " force that turns with the shaft.")
                .detail();
        reverse = ResultKey.number(
                        name + ".reverse",
                        Measure.FORCE,
                        "Part of the " + name + " force that turns against the shaft.")
                .detail();
    }

    List<ResultKey> keys() {
        return Common.keys(List.of(series.all(), List.of(direct, reverse)));
    }

    /** Each piston's force along its axis is two equal forces that turn in opposite senses. */
    Shaking solve(List<Cylinder> cylinders, List<Unbalance> revolving, double speed, double plane) {
        List<Unbalance> with = new ArrayList<>(revolving);
        List<Unbalance> against = new ArrayList<>();
        for (Cylinder cylinder : cylinders) {
            double half = cylinder.reciprocating()
                    * cylinder.crank()
                    / 2
                    * (order == 1 ? 1 : cylinder.crank() / cylinder.rod());
            double phase = order * (cylinder.angle() - cylinder.bank());
            with.add(new Unbalance(cylinder.source(), Vec2.polar(half, cylinder.bank() + phase), cylinder.z(), 0));
            against.add(new Unbalance(cylinder.source(), Vec2.polar(half, cylinder.bank() - phase), cylinder.z(), 0));
        }
        return new Shaking(
                harmonic(Unbalance.resultant(with), Unbalance.resultant(against), speed),
                harmonic(Unbalance.moment(with, plane), Unbalance.moment(against, plane), speed));
    }

    void report(ReportBuilder report, Shaking shaking, Domain turn) {
        report.series(series.force(), turn, shaking.force()).series(series.couple(), turn, shaking.couple());
        series.components(report, turn, shaking.force()::vector, shaking.couple()::vector);
        report.put(direct, shaking.force().direct().length())
                .put(reverse, shaking.force().reverse().length());
    }

    /** In words, whether the forces and couples of a running engine cancel. */
    String verdict(Shaking running, Domain turn) {
        return "The " + name + " forces " + cancels(running.force(), turn) + "; their couples "
                + cancels(running.couple(), turn) + ".";
    }

    private static String cancels(Harmonic harmonic, Domain turn) {
        return harmonic.max(turn).value() == 0 ? "cancel" : "do not cancel";
    }

    /** An engine's angles start from upright, a quarter turn on from +x. */
    private Harmonic harmonic(Vec2 with, Vec2 against, double speed) {
        return new Harmonic(
                order, with.normal().times(speed * speed), against.normal().times(speed * speed));
    }
}
