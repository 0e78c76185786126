package org.linkwork.analysis.drive.internal;

import java.util.function.DoubleFunction;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Symbol;

/** The turning shaft that moves a drawing, and the wheels drawn on it. */
public final class Turning {
    public static final ResultKey INPUT = ResultKey.series(
                    "input", Measure.ANGLE, "Angle the shaft has turned through.")
            .detail();

    private static final int SPOKES = 4;

    private Turning() {}

    /** Makes one turn of the shaft the main input; call it before adding any other domain. */
    public static Domain animate(ReportBuilder report, String title, double speed, DoubleFunction<Scene> scenes) {
        return animate(report, title, turn(speed), scenes);
    }

    public static Domain animate(ReportBuilder report, String title, Domain turn, DoubleFunction<Scene> scenes) {
        report.input(INPUT, turn).add(Figure.moving("sketch", title, Figure.Use.MAIN, turn, scenes));
        return turn;
    }

    public static Domain turn(double speed) {
        return Domain.cycle(INPUT.name(), Measure.ANGLE, 0, speed < 0 ? -Angles.TURN : Angles.TURN);
    }

    /** A spoked wheel, in the pen last chosen. */
    public static void wheel(SceneBuilder scene, Vec2 centre, double radius, double angle) {
        scene.disc(centre, radius).circle(centre, 0.86 * radius).circle(centre, 0.16 * radius);
        for (int i = 0; i < SPOKES; i++) {
            Vec2 spoke = Vec2.polar(radius, angle + Angles.TURN * (i + 0.5) / SPOKES);
            scene.line(centre.plus(spoke.times(0.16)), centre.plus(spoke.times(0.86)));
        }
        scene.mark(Symbol.PIN, centre);
    }

    /** The curved arrow that shows which way a shaft turns. */
    public static void sense(SceneBuilder scene, Vec2 centre, double speed) {
        scene.pen(Ink.DRIVE).mark(speed < 0 ? Symbol.TURN_RIGHT : Symbol.TURN_LEFT, centre, Math.PI / 2);
    }
}
