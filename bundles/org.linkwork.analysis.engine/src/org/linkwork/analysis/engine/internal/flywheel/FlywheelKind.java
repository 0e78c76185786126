package org.linkwork.analysis.engine.internal.flywheel;

import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.engine.internal.Cycles;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.MachineKind;

/** The flywheel as a kind of model. */
public final class FlywheelKind {
    private static final String METHOD = """
            The fluctuation of energy is the range of the integral of torque less load over a cycle. It equals \
            inertia * speed^2 * speedFluctuation exactly, because the mean speed is taken halfway from the least to \
            the greatest. Give any two of the energy, the inertia and the band of speeds, and the third is found. \
            The inertia is constant, and the torques do not depend on the speed.

            Torques, angles and speeds are those of one shaft; the wheel turns `ratio` times as fast. A table that \
            covers a whole fraction of the cycle is repeated. With a punch, the diagram is that of the press's \
            crank, which turns once a period and meets a constant torque while it cuts, and nothing is lost.

            A rim is a thin ring with hoop stress density * v^2, its arms taking no load. A disc is solid and in \
            plane stress, with (3 + poisson) / 8 * density * v^2 at its centre; a bore doubles that.""";

    private static final String TEMPLATE = """
            flywheel Wheel {
              torque = 800 N*m + 300 N*m * sin(2 * input)
              speed = 600 rpm, speedFluctuation = 1 %
              rim { density = 7200 kg/m^3, stress = 5 MPa, widthRatio = 2 }
            }
            """;

    public static final MachineKind KIND = new MachineKind(
            FlywheelSchema.FLYWHEEL,
            "",
            FlywheelResults.all(),
            List.of(
                    Cycles.WRONG_CYCLE,
                    Loops.OPEN,
                    Loops.NEARLY_CLOSED,
                    TorqueCurves.UNSTEADY,
                    TorqueCurves.JUMPS,
                    WheelReport.THICK_RIM),
            METHOD,
            TEMPLATE,
            FlywheelKind::analyze);

    private FlywheelKind() {}

    private static Report analyze(Element model) {
        Optional<Demand> stated = Demand.of(model);
        Wheel wheel = new Wheel(model);
        Balance balance = Balance.of(model, stated.map(Demand::fluctuation), wheel);
        Demand demand = stated.orElseGet(
                () -> new StatedDemand(model, balance.running().orElseThrow().fluctuation()));
        ReportBuilder report = new ReportBuilder();
        demand.report(report, balance);
        WheelReport wheelReport = new WheelReport(model, wheel, report);
        Optional<Wheel.Size> size = balance.running().flatMap(wheelReport::addRunning);
        if (balance.running().isEmpty()) {
            wheelReport.addWithoutSpeed(demand.fluctuation());
        }
        FlywheelSketch sketch = new FlywheelSketch(model.site(), wheel.form(), size, Speeds.sense(model));
        double ratio = model.get(FlywheelSchema.RATIO);
        return report.add(
                        demand instanceof Diagram diagram
                                ? Figure.moving(
                                        "sketch",
                                        "Flywheel",
                                        Figure.Use.MAIN,
                                        diagram.domain(),
                                        a -> sketch.at(a * ratio))
                                : Figure.still("sketch", "Flywheel", Figure.Use.MAIN, () -> sketch.at(0)))
                .build();
    }
}
