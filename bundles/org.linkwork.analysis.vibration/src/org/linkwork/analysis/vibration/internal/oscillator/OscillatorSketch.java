package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Lazy;
import org.linkwork.core.report.Signal;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.schema.Element;

/** The textbook's diagram: a body on its springs and damper, with the motion enlarged to fill a fixed room. */
final class OscillatorSketch {
    private static final double TRAVEL = 0.3;
    private static final double COLUMN = 0.7;
    private static final double ROW = 1.4;

    private final Freedom freedom;
    private final Oscillator system;
    private final SpringNetwork springs;
    private final Optional<Forcing> forcing;
    private final boolean hasMass;

    OscillatorSketch(
            Freedom freedom, Oscillator system, SpringNetwork springs, Optional<Forcing> forcing, boolean hasMass) {
        this.freedom = freedom;
        this.system = system;
        this.springs = springs;
        this.forcing = forcing;
        this.hasMass = hasMass;
    }

    Figure following(History history) {
        Signal size = time -> Math.max(Math.abs(history.at(time).x()), Math.abs(history.base(time)));
        Supplier<Double> scale = Lazy.of(() -> {
            double greatest = size.max(history.time()).value();
            return greatest == 0 ? 0 : TRAVEL / greatest;
        });
        return figure(
                history.time(),
                time -> scene(time, history.at(time).x() * scale.get(), history.base(time) * scale.get()));
    }

    /** For a system that nothing disturbs: one cycle at its natural frequency. */
    Figure swinging(Domain cycle) {
        return figure(cycle, time -> scene(time, TRAVEL * Math.sin(system.natural() * time), 0));
    }

    private static Figure figure(Domain time, DoubleFunction<Scene> scenes) {
        return Figure.moving("sketch", "The system, with its motion not to scale", Figure.Use.MAIN, time, scenes);
    }

    private Scene scene(double time, double shift, double base) {
        SceneBuilder scene = new SceneBuilder();
        double foot = freedom.isLinear ? base : 0;
        double rest = ROW
                * Math.max(
                        1, springs.roots().stream().mapToInt(this::rows).max().orElse(1));
        double top = rest + (freedom.isLinear ? shift : 0);
        double width = supports(scene, foot, top);
        scene.pen(Site.MODEL, Ink.FRAME).path(Shape.Stroke.HATCHED, new Vec2(-0.4, foot), new Vec2(width + 0.4, foot));
        double height = freedom.isLinear ? 0.7 : 0.3;
        Vec2 centre = new Vec2(width / 2, top + height / 2);
        scene.pen(Ink.BODY).box(centre, width + 0.2, height, 0);
        scene.pen(Ink.TEXT)
                .label(
                        new Vec2(width + 0.1, centre.y()),
                        hasMass
                                ? freedom.inertial.format(system.mass() - springs.effectiveMass())
                                : freedom.massWord());
        if (freedom.isLinear) {
            scene.pen(Ink.CONSTRUCTION).line(new Vec2(-0.6, rest), new Vec2(-0.15, rest));
            forcing.ifPresent(given -> shaker(scene, given, centre, given.omega() * time));
        } else {
            dial(scene, centre.plus(new Vec2(0, width / 2 + 0.6)), width / 2 + 0.1, 2 * shift, 2 * base);
        }
        return scene.buildSchematic();
    }

    /** Returns the width taken. */
    private double supports(SceneBuilder scene, double foot, double top) {
        double left = 0;
        for (Element root : springs.roots()) {
            member(scene, root, left, foot, top);
            left += COLUMN * columns(root);
        }
        if (springs.roots().isEmpty()) {
            strut(scene.pen(Site.MODEL, Ink.BODY), elastic(), left, foot, top, "k");
            left += COLUMN;
        }
        if (system.dampingRatio() > 0) {
            strut(scene.pen(Site.MODEL, Ink.BODY), Shape.Stroke.DAMPER, left, foot, top, "c");
            left += COLUMN;
        }
        return left;
    }

    private void member(SceneBuilder scene, Element member, double left, double foot, double top) {
        scene.pen(member.site(), Ink.BODY);
        if (member.arguments().isEmpty()) {
            strut(scene, elastic(), left, foot, top, member.name());
            return;
        }
        double width = COLUMN * columns(member);
        double x = left;
        double y = foot;
        for (Element part : springs.parts(member)) {
            if (SpringNetwork.isSeries(member)) {
                double next = y + (top - foot) * rows(part) / rows(member);
                member(scene, part, left + (width - COLUMN * columns(part)) / 2, y, next);
                scene.pen(member.site(), Ink.BODY)
                        .line(new Vec2(left + COLUMN / 3, next), new Vec2(left + width - COLUMN / 3, next));
                y = next;
            } else {
                member(scene, part, x, foot, top);
                x += COLUMN * columns(part);
            }
        }
        scene.pen(member.site(), Ink.BODY)
                .line(new Vec2(left + COLUMN / 3, foot), new Vec2(left + width - COLUMN / 3, foot));
    }

    private Shape.Stroke elastic() {
        return freedom.pick(Shape.Stroke.SPRING, Shape.Stroke.LINK);
    }

    private static void strut(
            SceneBuilder scene, Shape.Stroke stroke, double left, double foot, double top, String name) {
        double x = left + COLUMN / 2;
        scene.path(stroke, new Vec2(x, foot), new Vec2(x, top));
        scene.pen(Ink.TEXT).label(new Vec2(x + COLUMN / 8, (foot + top) / 2), name);
    }

    private int columns(Element member) {
        IntStream parts = springs.parts(member).stream().mapToInt(this::columns);
        return SpringNetwork.isSeries(member) ? parts.max().orElse(1) : Math.max(1, parts.sum());
    }

    private int rows(Element member) {
        IntStream parts = springs.parts(member).stream().mapToInt(this::rows);
        return SpringNetwork.isSeries(member) ? parts.sum() : parts.max().orElse(1);
    }

    private static void shaker(SceneBuilder scene, Forcing forcing, Vec2 centre, double phase) {
        scene.pen(forcing.source().site(), Ink.FORCE);
        if (forcing.cause() == Forcing.Cause.LOAD) {
            Vec2 tail = centre.plus(new Vec2(0, 0.35));
            scene.arrow(tail, tail.plus(new Vec2(0, 0.55 * Math.cos(phase))));
        } else if (forcing.cause() == Forcing.Cause.UNBALANCE) {
            double across = forcing.source().has(Forcing.STROKE) ? 0 : -Math.sin(phase);
            Vec2 mass = centre.plus(new Vec2(across, Math.cos(phase)).times(0.22));
            scene.line(centre, mass).disc(mass, 0.07).mark(Symbol.PIN, centre);
        }
    }

    /** The rotor seen from above, with pointers for its twist and its base's. */
    private static void dial(SceneBuilder scene, Vec2 centre, double radius, double twist, double base) {
        scene.pen(Ink.BODY).disc(centre, radius);
        scene.pen(Ink.CONSTRUCTION)
                .line(centre, centre.plus(Vec2.polar(1.2 * radius, base).normal()));
        scene.pen(Ink.DRIVE)
                .arrow(centre, centre.plus(Vec2.polar(radius, twist).normal()))
                .mark(Symbol.PIN, centre);
    }
}
