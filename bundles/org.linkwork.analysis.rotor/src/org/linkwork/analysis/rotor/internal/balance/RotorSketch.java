package org.linkwork.analysis.rotor.internal.balance;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.schema.Element;

/** A rotor seen from its end, and beside that from the side with z to the right. */
final class RotorSketch {
    /** The radius to draw at when no mass has one, in metres. */
    private static final double USUAL_RADIUS = 0.1;

    /** On a shaft longer than this many radii the masses would be too near its axis to see. */
    private static final double MOST_SLENDER = 12;

    private final List<Unbalance> masses;
    private final List<Element> bearings;
    /** How many times too large the radii are drawn. */
    private final double zoom;

    private final double reach;
    private final double first;
    private final double last;

    RotorSketch(List<Unbalance> masses, List<Element> bearings) {
        this.masses = masses;
        this.bearings = bearings;
        double largest = masses.stream()
                .mapToDouble(Unbalance::radius)
                .filter(radius -> radius > 0)
                .max()
                .orElse(USUAL_RADIUS);
        List<Double> planes = Stream.concat(
                        masses.stream().map(Unbalance::z), bearings.stream().map(bearing -> bearing.get(Unbalance.Z)))
                .toList();
        first = Collections.min(planes);
        last = Collections.max(planes);
        double slenderness = (last - first) / largest;
        zoom = slenderness > MOST_SLENDER ? Math.rint(2 * slenderness / MOST_SLENDER) : 1;
        reach = zoom * largest;
    }

    static boolean isCorrection(Unbalance mass) {
        return mass.source().has(Corrections.RADIUS) || mass.source().has(Corrections.MASS);
    }

    Scene at(double input) {
        SceneBuilder scene = new SceneBuilder();
        Vec2 hub = new Vec2(first - 2 * reach, 0);
        scene.pen(Ink.CONSTRUCTION).circle(hub, reach).line(hub, hub.plus(Vec2.polar(1.25 * reach, input)));
        scene.pen(Ink.BODY).link(new Vec2(first - reach / 3, 0), new Vec2(last + reach / 3, 0));
        for (Element bearing : bearings) {
            Vec2 seat = new Vec2(bearing.get(Unbalance.Z), 0);
            scene.pen(bearing.site(), Ink.FRAME).mark(Symbol.GROUND, seat).mark(Symbol.PIN, seat);
            scene.pen(Ink.TEXT).label(seat, bearing.name());
        }
        masses.forEach(mass -> draw(scene, mass, hub, input));
        scene.pen(Site.MODEL, Ink.FRAME).mark(Symbol.PIN, hub);
        if (zoom == 1) {
            return scene.build();
        }
        return scene.pen(Ink.TEXT)
                .label(hub.minus(new Vec2(0, 1.6 * reach)), "radii drawn " + Numbers.format(zoom) + " times too large")
                .buildSchematic();
    }

    private void draw(SceneBuilder scene, Unbalance mass, Vec2 hub, double input) {
        double radius = Double.isNaN(mass.radius()) ? reach : zoom * mass.radius();
        Vec2 arm = Corrections.place(mass).unit().times(radius).rotated(input);
        Vec2 side = new Vec2(mass.z(), arm.y());
        Vec2 top = new Vec2(mass.z(), 1.25 * reach);
        scene.pen(mass.source().site(), Ink.CONSTRUCTION).line(new Vec2(top.x(), -top.y()), top);
        scene.pen(isCorrection(mass) ? Ink.MATE : Ink.BODY)
                .line(hub, hub.plus(arm))
                .disc(hub.plus(arm), reach / 11)
                .line(new Vec2(mass.z(), 0), side)
                .disc(side, reach / 11);
        scene.pen(Ink.TEXT)
                .label(
                        hub.plus(arm).plus(arm.unit().times(reach / 8)),
                        mass.source().name())
                .label(top, mass.source().name());
    }
}
