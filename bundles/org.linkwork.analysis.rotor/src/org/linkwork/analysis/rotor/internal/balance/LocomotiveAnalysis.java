package org.linkwork.analysis.rotor.internal.balance;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;

/** Balances a locomotive's driving axle and finds what partial balance costs. */
final class LocomotiveAnalysis {
    private final Element model;
    private final List<Cylinder> cylinders;
    private final List<Element> wheels;
    private final List<Unbalance> pistons;
    private final ReportBuilder report = new ReportBuilder();

    private LocomotiveAnalysis(Element model) {
        this.model = model;
        cylinders = Cylinder.readAll(model, LocomotiveKind.CYLINDER);
        wheels = Common.twoApart(model, LocomotiveKind.WHEEL, Unbalance.Z);
        pistons = cylinders.stream().map(c -> c.atPin(c.reciprocating())).toList();
    }

    static Report analyze(Element model) {
        Givens.exactly(2, model, LocomotiveKind.SPEED, Cylinder.FRACTION, LocomotiveKind.HAMMER_BLOW);
        return new LocomotiveAnalysis(model).run();
    }

    private Report run() {
        int axles = model.get(LocomotiveKind.AXLES);
        List<Unbalance> full = Corrections.cancel(pistons, wheels);
        double fullBlow =
                Math.max(full.get(0).vector().length(), full.get(1).vector().length()) / axles;
        double fraction = model.find(Cylinder.FRACTION).orElseGet(() -> fractionFor(fullBlow));
        double blow = fraction * fullBlow;
        double speed = model.has(LocomotiveKind.SPEED) ? givenSpeed() : speedFor(blow);

        List<Unbalance> masses = new ArrayList<>();
        cylinders.forEach(c -> masses.add(c.atPin(c.revolving() + fraction * c.reciprocating() / axles)));
        model.children(Unbalance.SCHEMA).forEach(mass -> masses.add(Unbalance.read(mass)));
        List<Unbalance> corrections = Corrections.cancel(masses, wheels);
        corrections.forEach(correction -> Corrections.report(report, correction));
        masses.addAll(corrections);
        speeds(LocomotiveKind.WHEEL_SPEED, LocomotiveKind.VELOCITY, speed);
        report.put(LocomotiveKind.FRACTION, fraction).put(LocomotiveKind.BLOW, blow * speed * speed);
        model.find(LocomotiveKind.LOAD).ifPresent(load -> lift(Math.sqrt(load / blow), speed));

        Domain turn = Common.turn(speed);
        report.input(RotorKind.INPUT, turn);
        hammering(full, fraction / axles * speed * speed, turn);
        surging((1 - fraction) * speed * speed, turn);
        LocomotiveSketch sketch = new LocomotiveSketch(model, cylinders, corrections);
        RotorSketch planes = new RotorSketch(masses, List.of());
        report.add(Figure.moving("sketch", "The driving wheels", Figure.Use.MAIN, turn, sketch::at))
                .add(Figure.moving("planes", "The planes of the masses", Figure.Use.DETAIL, turn, planes::at));
        Polygons.report(report, masses, wheels.get(0).get(Unbalance.Z));
        return report.build();
    }

    private double givenSpeed() {
        Quantity speed = model.get(LocomotiveKind.SPEED);
        return speed.fits(Measure.ANGULAR_SPEED) ? speed.si() : 2 * speed.si() / model.get(LocomotiveKind.DIAMETER);
    }

    private double fractionFor(double fullBlow) {
        double most = fullBlow * Math.pow(givenSpeed(), 2);
        double wanted = model.get(LocomotiveKind.HAMMER_BLOW);
        if (wanted > most) {
            report.note("Even full balance keeps the hammer blow within the limit given.");
        }
        return Math.min(1, wanted / most);
    }

    private double speedFor(double blow) {
        if (blow == 0) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(
                            model.site(LocomotiveKind.HAMMER_BLOW),
                            "the wheels balance no reciprocating mass, so no speed gives a hammer blow")
                    .withHint("give 'speed' instead")
                    .fault();
        }
        return Math.sqrt(model.get(LocomotiveKind.HAMMER_BLOW) / blow);
    }

    private void speeds(ResultKey turning, ResultKey travelling, double speed) {
        report.put(turning, speed);
        model.find(LocomotiveKind.DIAMETER).ifPresent(tread -> report.put(travelling, speed * tread / 2));
    }

    private void lift(double limit, double speed) {
        speeds(LocomotiveKind.LIFT_SPEED, LocomotiveKind.LIFT_VELOCITY, limit);
        if (Math.abs(speed) > limit * (1 + Common.NOISE)) {
            report.add(LocomotiveKind.HAMMER_LIFTS
                    .at(model.site(LocomotiveKind.LOAD), "a wheel leaves the rail above " + describe(limit))
                    .withHint("run slower, or balance a smaller fraction"));
        }
    }

    /** A speed of the wheels, in the form the model gives its own. */
    private String describe(double speed) {
        return model.find(LocomotiveKind.SPEED)
                        .filter(given -> !given.fits(Measure.ANGULAR_SPEED))
                        .isPresent()
                ? Measure.RUNNING_SPEED.format(speed * model.get(LocomotiveKind.DIAMETER) / 2)
                : Measure.SHAFT_SPEED.format(speed);
    }

    /** A balance mass presses on the rail while it is below the axle. */
    private void hammering(List<Unbalance> full, double scale, Domain turn) {
        List<String> names = new ArrayList<>();
        for (Unbalance wheel : full) {
            ResultKey key = LocomotiveKind.WHEEL_BLOW.of(wheel.source().name());
            report.series(
                    key, turn, input -> -scale * wheel.vector().rotated(input).y());
            names.add(key.name());
        }
        report.add(new Plot("Hammer blow", turn.name(), names));
    }

    private void surging(double scale, Domain turn) {
        double middle = (wheels.get(0).get(Unbalance.Z) + wheels.get(1).get(Unbalance.Z)) / 2;
        Vec2 force = Unbalance.resultant(pistons).times(scale);
        Vec2 couple = Unbalance.moment(pistons, middle).times(scale);
        report.series(LocomotiveKind.TRACTIVE, turn, input -> force.rotated(input)
                        .x())
                .series(LocomotiveKind.SWAY, turn, input -> couple.rotated(input)
                        .x())
                .add(Plot.of("Variation of tractive effort", turn.name(), LocomotiveKind.TRACTIVE.name()))
                .add(Plot.of("Swaying couple", turn.name(), LocomotiveKind.SWAY.name()));
    }
}
