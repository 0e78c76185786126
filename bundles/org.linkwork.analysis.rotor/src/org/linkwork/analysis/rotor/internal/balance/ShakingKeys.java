package org.linkwork.analysis.rotor.internal.balance;

import java.util.List;
import java.util.function.DoubleFunction;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;

/** The series that describe a shaking force and its couple. */
record ShakingKeys(ResultKey force, ResultKey couple, ResultKey x, ResultKey y, ResultKey pitching, ResultKey yawing) {
    ShakingKeys(String name, String words) {
        this(
                ResultKey.series(name + ".force", Measure.FORCE, "Size of " + words + " force on the frame."),
                ResultKey.series(
                        name + ".couple", Measure.TORQUE, "Size of " + words + " couple about the reference plane."),
                ResultKey.series(name + ".x", Measure.FORCE, "Rightward part of " + words + " force on the frame.")
                        .detail(),
                ResultKey.series(name + ".y", Measure.FORCE, "Upward part of " + words + " force on the frame.")
                        .detail(),
                ResultKey.series(
                                name + ".pitching",
                                Measure.TORQUE,
                                "Pitching couple: " + words + " upward forces times their distances along z.")
                        .detail(),
                ResultKey.series(
                                name + ".yawing",
                                Measure.TORQUE,
                                "Yawing couple: " + words + " rightward forces times their distances along z.")
                        .detail());
    }

    List<ResultKey> all() {
        return List.of(force, couple, x, y, pitching, yawing);
    }

    void components(ReportBuilder report, Domain turn, DoubleFunction<Vec2> forces, DoubleFunction<Vec2> couples) {
        report.series(x, turn, input -> forces.apply(input).x())
                .series(y, turn, input -> forces.apply(input).y())
                .series(pitching, turn, input -> couples.apply(input).y())
                .series(yawing, turn, input -> couples.apply(input).x());
    }
}
