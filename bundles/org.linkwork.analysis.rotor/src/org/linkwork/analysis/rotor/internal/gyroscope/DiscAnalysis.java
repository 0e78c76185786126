package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.analysis.rotor.internal.shared.Inertias;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec3;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.Property;

/** The couple and bearing forces of a precessing disc. */
final class DiscAnalysis {
    private final Element model;
    private final List<Element> bearings;
    private final double inertia;
    private final double spin;
    private final double rate;

    DiscAnalysis(Element model) {
        this.model = model;
        Givens.exactly(2, model, DiscKind.SPEED, DiscKind.PRECESSION, DiscKind.COUPLE);
        bearings = model.children(DiscKind.BEARING).isEmpty()
                ? List.of()
                : Common.twoApart(model, DiscKind.BEARING, DiscKind.X);
        if (bearings.isEmpty()) {
            Givens.none(model, "without bearings", Gravity.PROPERTY);
        }
        inertia = bearings.isEmpty() ? Inertias.of(model) : Inertias.ofHeavy(model);
        spin = model.find(DiscKind.SPEED).orElseGet(() -> otherRate(DiscKind.PRECESSION));
        rate = model.find(DiscKind.PRECESSION).orElseGet(() -> otherRate(DiscKind.SPEED));
    }

    private double otherRate(Property<Double> known) {
        if (model.get(known) == 0) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(model.site(known), "there is no gyroscopic couple while '" + known.name() + "' is zero")
                    .fault();
        }
        return model.get(DiscKind.COUPLE) / (inertia * Math.abs(model.get(known)));
    }

    Report run() {
        double couple = couple(rate);
        Domain turn = Common.turn(spin);
        Domain rates = Domain.interval(DiscKind.RATES.name(), Measure.ANGULAR_SPEED, 0, rate == 0 ? 1 : 2 * rate)
                .startingAt(rate);
        String effect = couple < 0 ? "+x end rises" : "+x end dips";
        ReportBuilder report = new ReportBuilder()
                .put(DiscKind.SPIN, spin)
                .put(DiscKind.RATE, rate)
                .put(CraftKind.MOMENTUM, inertia * Math.abs(spin))
                .put(DiscKind.SIZE, Math.abs(couple))
                .put(DiscKind.COUPLE_Y, couple)
                .put(DiscKind.EFFECT, couple == 0 ? "none" : effect)
                .input(CraftKind.INPUT, turn)
                .input(DiscKind.RATES, rates)
                .series(DiscKind.CURVE, rates, other -> Math.abs(couple(other)))
                .add(Plot.of("Gyroscopic couple", rates.name(), DiscKind.CURVE.name()));
        List<String> plotted = new ArrayList<>();
        for (Element bearing : bearings) {
            ResultKey curve = DiscKind.FORCES.of(bearing.name());
            report.put(DiscKind.FORCE.of(bearing.name()), force(bearing, rate))
                    .series(curve, rates, other -> force(bearing, other));
            plotted.add(curve.name());
        }
        if (!plotted.isEmpty()) {
            report.add(new Plot("Bearing forces", rates.name(), plotted));
        }
        return report.add(Figure.moving("sketch", "Spin, precession and couple", Figure.Use.MAIN, turn, this::scene))
                .build();
    }

    /** On the bearings, about +y: x cross z is -y. */
    private double couple(double precession) {
        return 0 - inertia * spin * precession;
    }

    /** From moments about the other bearing. */
    private double force(Element bearing, double precession) {
        double other = bearings.get(1 - bearings.indexOf(bearing)).get(DiscKind.X);
        double weight = model.get(Inertias.MASS) * model.get(Gravity.PROPERTY);
        return (couple(precession) - weight * other) / (bearing.get(DiscKind.X) - other);
    }

    private Scene scene(double input) {
        double reach = bearings.stream()
                .mapToDouble(b -> Math.abs(b.get(DiscKind.X)))
                .max()
                .orElse(1);
        Vec3 along = new Vec3(1, 0, 0);
        Oblique view = new Oblique();
        view.pen(Site.MODEL, Ink.BODY)
                .path(Shape.Stroke.LINK, along.times(-1), along)
                .disc(Vec3.ZERO, along, 0.6, input);
        for (Element bearing : bearings) {
            Vec3 seat = along.times(bearing.get(DiscKind.X) / reach);
            double force = force(bearing, rate);
            Vec3 near = seat.minus(Oblique.UP.times(0.25));
            Vec3 far = seat.minus(Oblique.UP.times(0.8));
            view.pen(bearing.site(), Ink.FRAME).support(seat);
            view.pen(bearing.site(), Ink.FORCE)
                    .path(Shape.Stroke.ARROW, force < 0 ? near : far, force < 0 ? far : near)
                    .label(far, bearing.name() + ": " + Measure.FORCE.format(force));
        }
        view.pen(Site.MODEL, Ink.DRIVE).vector(along.times(spin), "spin");
        view.pen(Site.MODEL, Ink.VELOCITY).vector(Oblique.UP.times(rate), "precession");
        return view.pen(Site.MODEL, Ink.FORCE)
                .vector(new Vec3(0, couple(rate), 0), "couple")
                .build();
    }
}
