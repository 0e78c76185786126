package org.linkwork.analysis.rotor.internal.balance;

import java.util.List;
import java.util.function.Function;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.Table;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Symbol;

/** The working of a balancing problem: its table, force polygon and couple polygon. */
final class Polygons {
    private Polygons() {}

    static void report(ReportBuilder report, List<Unbalance> masses, double plane) {
        String about = "about z = " + Measure.LENGTH.format(plane);
        List<List<Table.Cell>> rows = masses.stream()
                .map(mass -> List.of(
                        Table.Cell.of(mass.source().name()),
                        Table.Cell.of(Unbalance.direction(mass.vector()), Measure.ANGLE),
                        Table.Cell.of(mass.vector().length(), Measure.UNBALANCE),
                        Table.Cell.of(mass.z() - plane, Measure.LENGTH),
                        Table.Cell.of(mass.vector().length() * (mass.z() - plane), Measure.INERTIA)))
                .toList();
        report.add(new Table("Moments " + about, List.of("plane", "angle", "m r", "l", "m r l"), rows, false));
        report.add(Figure.still(
                "forces",
                "Force polygon",
                Figure.Use.DETAIL,
                () -> polygon(masses, Unbalance::vector, Measure.UNBALANCE)));
        if (masses.stream().anyMatch(mass -> mass.moment(plane).length() > 0)) {
            report.add(Figure.still(
                    "couples",
                    "Couple polygon " + about,
                    Figure.Use.DETAIL,
                    () -> polygon(masses, mass -> mass.moment(plane), Measure.INERTIA)));
        }
    }

    /** Sides head to tail; a gap that stays open is drawn as the resultant. */
    private static Scene polygon(List<Unbalance> masses, Function<Unbalance, Vec2> side, Measure measure) {
        SceneBuilder scene = new SceneBuilder();
        Vec2 tail = Vec2.ZERO;
        for (Unbalance mass : masses) {
            scene.pen(mass.source().site(), RotorSketch.isCorrection(mass) ? Ink.MATE : Ink.FORCE);
            side(scene, tail, side.apply(mass), mass.source().name(), measure);
            tail = tail.plus(side.apply(mass));
        }
        scene.pen(Site.MODEL, Ink.FAULT);
        side(scene, Vec2.ZERO, Unbalance.sum(masses.stream().map(side).toList()), "resultant", measure);
        return scene.pen(Ink.FRAME).mark(Symbol.POINT, Vec2.ZERO).buildSchematic();
    }

    private static void side(SceneBuilder scene, Vec2 tail, Vec2 side, String name, Measure measure) {
        if (side.length() > 0) {
            scene.arrow(tail, tail.plus(side))
                    .label(tail.plus(side.times(0.5)), name + ": " + measure.format(side.length()));
        }
    }
}
