package org.linkwork.analysis.vibration.internal.shaft;

import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Lazy;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.Signal;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;

/** Finds a shaft's critical speeds, their estimates, and its whirl. */
final class WhirlAnalysis {
    /** Modes of the shaft's own mass that are listed beyond one for each disc. */
    private static final int EXTRA_MODES = 3;
    /** A critical speed that the mesh may overstate by more than this share earns a warning. */
    private static final double MESH_ERROR = 1e-3;

    private final Element model;
    private final BeamMesh mesh;
    private final Flexibility flexibility;
    private final List<Element> discs;
    private final RealMatrix mass;
    private final List<BendingMode> modes;
    private final ReportBuilder report = new ReportBuilder();

    WhirlAnalysis(Element model) {
        this.model = model;
        mesh = new BeamMesh(model);
        flexibility = new Flexibility(model, mesh);
        discs = model.children(WhirlKind.DISC);
        mass = mesh.shaftMass();
        for (Element disc : discs) {
            mass.addToEntry(mesh.deflectionAt(disc), mesh.deflectionAt(disc), disc.get(WhirlKind.MASS));
        }
        modes = BendingMode.solve(flexibility.matrix(), mass);
        if (modes.isEmpty()) {
            throw Codes.TOO_LITTLE_DATA
                    .at(
                            model.site(),
                            model.label()
                                    + " has no mass that can whirl: add 'density', or a 'disc' clear of the bearings")
                    .fault();
        }
    }

    Report run() {
        double speed = model.find(Shafts.SPEED).orElse(0.0);
        long passed = modes.stream().filter(mode -> mode.omega() < speed).count();
        List<BendingMode> listed = modes.stream()
                .limit(Math.max(discs.size() + EXTRA_MODES, passed + 1))
                .toList();
        for (int i = 0; i < listed.size(); i++) {
            Shafts.MODE.of(Shafts.number(i)).put(report, listed.get(i).omega());
        }
        WhirlKind.DUNKERLEY.put(report, Estimates.dunkerley(mesh, flexibility.matrix(), discs));
        WhirlKind.RAYLEIGH.put(report, Estimates.rayleigh(mesh, flexibility.matrix(), mass, discs, modes.get(0)));
        checkMesh(listed);
        statics();
        Domain along = Domain.interval(Shafts.X.name(), Measure.LENGTH, 0, mesh.length());
        Shafts.shapes(
                report, along, listed.stream().map(mode -> shape(mode, along)).toList(), new WhirlSketch(model, mesh));
        Whirl whirl = new Whirl(model, mesh, flexibility, modes);
        if (discs.stream().anyMatch(disc -> disc.has(WhirlKind.ECCENTRICITY))) {
            WhirlResults results = new WhirlResults(model, mesh, whirl, report);
            model.find(Shafts.SPEED).ifPresent(results::running);
            results.curves(modes);
        } else {
            Givens.none(model, "while no disc has an 'eccentricity'", Resonance.DAMPING_RATIO);
        }
        discs.stream()
                .filter(disc -> !disc.has(WhirlKind.ECCENTRICITY))
                .forEach(disc -> Givens.none(disc, "without 'eccentricity'", WhirlKind.ANGLE));
        judge(whirl, passed);
        return report.build();
    }

    private void checkMesh(List<BendingMode> listed) {
        for (int i = 0; i < listed.size(); i++) {
            double omega = listed.get(i).omega();
            double error = mesh.elements().stream()
                    .mapToDouble(element -> element.error(omega))
                    .max()
                    .orElseThrow();
            if (error > MESH_ERROR) {
                report.add(WhirlKind.COARSE
                        .at(
                                model.site(WhirlKind.ELEMENTS),
                                "critical speed " + Shafts.number(i) + " may be about " + Numbers.format(100 * error, 2)
                                        + " % high, and later ones more")
                        .withHint("raise 'elements'"));
                return;
            }
        }
    }

    private void statics() {
        if (discs.isEmpty()) {
            Givens.none(model, "without a disc to sag", Gravity.PROPERTY);
        }
        RealVector sag = flexibility.matrix().operate(Estimates.weights(mesh, discs, x -> model.get(Gravity.PROPERTY)));
        for (Element disc : discs) {
            int at = mesh.deflectionAt(disc);
            report.put(
                            WhirlKind.DISC_STIFFNESS.of(disc.name()),
                            1 / flexibility.matrix().getEntry(at, at))
                    .put(WhirlKind.SAG.of(disc.name()), sag.getEntry(at));
        }
    }

    /** Scaled so that its greatest deflection is 1. */
    private Signal shape(BendingMode mode, Domain along) {
        Signal raw = x -> mesh.deflection(mode.shape(), x);
        Signal size = x -> Math.abs(raw.at(x));
        Supplier<Double> peak = Lazy.of(() -> raw.at(size.max(along).input()));
        return x -> raw.at(x) / peak.get();
    }

    private void judge(Whirl whirl, long passed) {
        if (!model.has(Shafts.SPEED)) {
            Givens.none(model, "without 'speed'", Resonance.MARGIN);
            return;
        }
        double speed = model.get(Shafts.SPEED);
        Site site = model.site(Shafts.SPEED);
        if (passed > 0) {
            report.note("The shaft passes " + Phrases.count(passed, "critical speed") + " on its way up to speed.");
        }
        if (whirl.isUnbounded(speed)) {
            report.add(Resonance.UNBOUNDED
                    .at(site, "with no damping, the whirl at a critical speed is unbounded")
                    .withHint("add 'dampingRatio', or change the speed"));
            return;
        }
        for (int i = 0; i < modes.size(); i++) {
            double omega = modes.get(i).omega();
            if (Resonance.isNear(model, speed, omega)) {
                report.add(
                        Resonance.near(site, "the running speed", speed, "critical speed " + Shafts.number(i), omega));
            }
        }
    }
}
