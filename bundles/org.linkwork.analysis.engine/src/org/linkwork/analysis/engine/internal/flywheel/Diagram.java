package org.linkwork.analysis.engine.internal.flywheel;

import java.util.List;
import java.util.Optional;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.schema.Element;
import org.linkwork.core.value.Curve;
import org.linkwork.core.value.Periods;

/** A turning-moment diagram: driving torque and load of equal means, and the energy that their difference stores. */
final class Diagram implements Demand {
    private final Element model;
    private final Domain domain;
    private final Torques torques;
    private final Optional<Double> period;
    private final List<Diagnostic> warnings;
    private final StoredEnergy stored;

    record Torques(Curve drive, Curve load, double mean) {
        double excess(double angle) {
            return drive.at(angle) - load.at(angle);
        }
    }

    /** {@code period} is the time of a cycle when the diagram is not that of the shaft whose speed is given. */
    Diagram(Element model, Domain domain, Torques torques, Optional<Double> period, List<Diagnostic> warnings) {
        this.model = model;
        this.domain = domain;
        this.torques = torques;
        this.period = period;
        this.warnings = warnings;
        stored = new StoredEnergy(torques, domain, model.site());
    }

    @Override
    public double fluctuation() {
        return stored.fluctuation();
    }

    @Override
    public void report(ReportBuilder report, Balance balance) {
        warnings.forEach(report::add);
        double sense = period.isPresent() ? 1 : Speeds.sense(model);
        double work = torques.mean() * domain.high() * sense;
        if (work < 0) {
            report.note("The mean torque opposes the speed, so work and power are negative."
                    + " A torque that drives has the sign of the speed.");
        }
        report.input(FlywheelResults.INPUT, domain)
                .put(FlywheelResults.CYCLE, domain.high())
                .put(FlywheelResults.MEAN_TORQUE, torques.mean())
                .put(FlywheelResults.WORK, work);
        period.ifPresent(time -> report.put(FlywheelResults.PERIOD, time));
        Optional<Double> time = period.or(() -> balance.meanSpeed().map(speed -> domain.high() / speed));
        time.ifPresent(seconds -> report.put(FlywheelResults.POWER, work / seconds));
        report.put(FlywheelResults.ENERGY_FLUCTUATION, fluctuation())
                .put(FlywheelResults.ENERGY_COEFFICIENT, work == 0 ? Double.NaN : fluctuation() / Math.abs(work))
                .put(FlywheelResults.FASTEST_AT, Periods.phase(stored.greatestAt(), domain.high()))
                .put(FlywheelResults.SLOWEST_AT, Periods.phase(stored.leastAt(), domain.high()))
                .series(FlywheelResults.TORQUE, domain, torques.drive()::at)
                .series(FlywheelResults.LOAD, domain, torques.load()::at)
                .series(FlywheelResults.ENERGY, domain, stored.signal(energy -> energy))
                .add(Plot.of("Turning-moment diagram", "input", "torque", "load"))
                .add(Plot.of("Energy in the flywheel", "input", "energy"));
        balance.running().ifPresent(running -> addMotion(report, running));
    }

    Domain domain() {
        return domain;
    }

    private void addMotion(ReportBuilder report, Balance.Running running) {
        double sense = Speeds.sense(model);
        double slowest = running.speeds().least();
        double inertia = running.inertia();
        double gearing = period.map(
                        time -> sense * domain.high() / time / running.speeds().mean())
                .orElse(1.0);
        report.series(
                        FlywheelResults.OMEGA,
                        domain,
                        stored.signal(energy -> sense * Math.sqrt(slowest * slowest + 2 * energy / inertia)))
                .series(FlywheelResults.ALPHA, domain, angle -> gearing * torques.excess(angle) / inertia)
                .add(Plot.of("Speed through the cycle", "input", "omega"));
    }
}
