package org.linkwork.analysis.drive.internal;

import java.util.List;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.MachineKind;

/** A source of power at one working point. */
public final class Motor {
    private static final ResultKey OTHER_SPEED = ResultKey.series(
                    "gearedSpeed", Measure.ANGULAR_SPEED, "Speeds from a quarter to twice the motor's.")
            .detail();
    private static final ResultKey OTHER_TORQUE = ResultKey.series(
                    "gearedTorque", Measure.TORQUE, "Torque after ideal gearing, against the geared speed.")
            .detail();

    private Motor() {}

    public static MachineKind kind() {
        return new MachineKind(
                ElementSchema.of("motor", "A source of power: any two of speed, torque and power give the third.")
                        .named()
                        .properties(Duty.SPEED, Duty.TORQUE, Duty.POWER)
                        .build(),
                "",
                List.of(
                        Duty.SPEED_RESULT,
                        Duty.TORQUE_RESULT,
                        Duty.POWER_RESULT,
                        Turning.INPUT,
                        OTHER_SPEED,
                        OTHER_TORQUE),
                List.of(),
                """
                Power is torque times angular speed in rad/s. The speed is signed; torque and power are sizes. \
                The motor runs steadily at this one point: it has no torque-speed characteristic.""",
                """
                motor Main {
                  speed = 1440 rpm, power = 4 kW
                }
                """,
                Motor::analyze);
    }

    private static Report analyze(Element model) {
        Givens.exactly(2, model, Duty.SPEED, Duty.TORQUE, Duty.POWER);
        double torque = model.has(Duty.TORQUE) ? model.get(Duty.TORQUE) : Duty.torque(model);
        ReportBuilder report = new ReportBuilder();
        double speed = Duty.complete(report, model, torque);
        Turning.animate(report, "Motor, seen from the shaft end", speed, angle -> sketch(speed, angle));
        double size = Math.abs(speed);
        if (size > 0) {
            Domain speeds = Charts.axis(report, OTHER_SPEED, size / 4, 2 * size, size);
            Charts.curve(report, "Torque at the same power", speeds, OTHER_TORQUE, other -> torque * size / other);
        }
        return report.build();
    }

    private static Scene sketch(double speed, double angle) {
        double radius = 0.1;
        SceneBuilder scene = new SceneBuilder().pen(Ink.FRAME);
        scene.path(Shape.Stroke.HATCHED, Drafting.points(radius, -1.4, -1.25, 1.4, -1.25));
        scene.path(
                Shape.Stroke.SOLID,
                Drafting.points(
                        radius, -0.6, -0.8, -0.9, -1.25, 0.9, -1.25, 0.6, -0.8, 0.28, -0.96, 0, -1, -0.28, -0.96));
        Drafting.sector(scene, radius, 1.2 * radius, Math.PI / 2, 0.5);
        scene.disc(Vec2.ZERO, radius).pen(Ink.DRIVE);
        Turning.wheel(scene, Vec2.ZERO, 0.55 * radius, angle);
        Turning.sense(scene, Vec2.ZERO, speed);
        return scene.buildSchematic();
    }
}
