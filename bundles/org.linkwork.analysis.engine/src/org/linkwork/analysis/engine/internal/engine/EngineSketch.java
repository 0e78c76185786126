package org.linkwork.analysis.engine.internal.engine;

import java.util.Arrays;
import java.util.function.Supplier;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Lazy;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.schema.Element;

/** Draws an engine's cylinders side by side. Parts that the model gives no size for are in proportion. */
final class EngineSketch {
    private final Engine engine;
    private final SliderCrank geometry;
    private final Site site;
    private final double direction;
    private final double bore;
    private final double depth;
    private final boolean hasCrosshead;
    private final Supplier<Double> greatestForce;

    EngineSketch(Element model, Engine engine) {
        this.engine = engine;
        geometry = engine.cylinder().geometry();
        site = model.site();
        direction = model.get(EngineSchema.LAYOUT).direction();
        bore = model.find(EngineSchema.BORE).orElse(1.6 * geometry.crank());
        hasCrosshead =
                model.get(EngineSchema.ACTING) == EngineSchema.Acting.DOUBLE || model.has(EngineSchema.PISTON_ROD);
        depth = Math.min(bore, geometry.crank() * 2) * (hasCrosshead ? 0.2 : 0.55);
        greatestForce = Lazy.of(() -> Arrays.stream(engine.domain().samples(144))
                .mapToObj(engine::loads)
                .mapToDouble(loads ->
                        Math.max(loads.onPiston().length(), loads.onCrankPin().length()))
                .max()
                .orElse(0));
    }

    Scene machine(double angle) {
        SceneBuilder scene = new SceneBuilder();
        for (int i = 0; i < engine.lags().size(); i++) {
            cylinder(scene, i);
            movingParts(scene, i, angle - engine.lags().get(i));
        }
        return scene.build();
    }

    /** The forces that the first cylinder's piston puts on the rod and the rod on the crank pin. */
    Scene forces(double angle) {
        SceneBuilder scene = new SceneBuilder().pen(site, Ink.FORCE);
        Cylinder.Loads loads = engine.loads(angle);
        Vec2 radial = Vec2.polar(1, angle);
        Vec2 piston = geometry.pistonPin(angle);
        Vec2 pin = geometry.crankPin(angle);
        arrow(scene, piston, new Vec2(-loads.onPiston().x(), 0), "piston effort");
        arrow(scene, piston, new Vec2(0, loads.onPiston().y()), "side thrust");
        arrow(scene, pin, radial.normal().times(radial.cross(loads.onCrankPin())), "crank effort");
        arrow(scene, pin, radial.times(radial.dot(loads.onCrankPin())), "radial");
        return scene.build();
    }

    private void arrow(SceneBuilder scene, Vec2 from, Vec2 force, String name) {
        if (force.length() > 1e-6 * greatestForce.get()) {
            Vec2 tip = from.plus(force.times(2 * geometry.crank() / greatestForce.get()));
            scene.arrow(place(0, from), place(0, tip))
                    .label(
                            place(0, tip),
                            name + " " + Measure.FORCE.unitInForce().format(force.length(), 4));
        }
    }

    private void cylinder(SceneBuilder scene, int index) {
        double top = geometry.rod() + geometry.crank() + pistonReach() + depth / 2 + 0.3 * geometry.crank();
        double bottom = geometry.rod() - geometry.crank() + pistonReach() - depth * (hasCrosshead ? 1 : 0.25);
        double wall = bore / 2 * 1.02;
        Vec2 shaft = place(index, Vec2.ZERO);
        scene.pen(site, Ink.CONSTRUCTION)
                .circle(shaft, geometry.crank())
                .line(shaft, at(index, top, 0))
                .pen(Ink.FRAME)
                .mark(Symbol.GROUND, shaft, direction < 0 ? Math.PI : 0);
        scene.path(
                Shape.Stroke.HATCHED,
                at(index, bottom, -wall),
                at(index, top, -wall),
                at(index, top, wall),
                at(index, bottom, wall));
        if (hasCrosshead) {
            double gland = 0.08 * bore;
            double guide = 0.22 * geometry.crank();
            double near = geometry.rod() - 1.3 * geometry.crank();
            double far = geometry.rod() + 1.3 * geometry.crank();
            scene.path(Shape.Stroke.HATCHED, at(index, bottom, wall), at(index, bottom, gland))
                    .path(Shape.Stroke.HATCHED, at(index, bottom, -gland), at(index, bottom, -wall))
                    .path(Shape.Stroke.HATCHED, at(index, near, -guide), at(index, far, -guide));
        }
        if (engine.lags().size() > 1) {
            scene.pen(Ink.TEXT).label(at(index, top + 0.3 * geometry.crank(), 0), Integer.toString(index + 1));
        }
    }

    private void movingParts(SceneBuilder scene, int index, double angle) {
        Vec2 shaft = place(index, Vec2.ZERO);
        Vec2 pin = place(index, geometry.crankPin(angle));
        Vec2 smallEnd = place(index, geometry.pistonPin(angle));
        Vec2 piston = at(index, geometry.pistonPin(angle).x() + pistonReach(), 0);
        scene.pen(Ink.MATE).box(piston, depth, bore, direction);
        if (hasCrosshead) {
            scene.box(smallEnd.towards(piston, 0.5), pistonReach(), 0.1 * bore, direction)
                    .box(smallEnd, 0.6 * geometry.crank(), 0.42 * geometry.crank(), direction);
        }
        scene.pen(Ink.DRIVE).link(shaft, pin).pen(Ink.BODY).link(pin, smallEnd);
        scene.mark(Symbol.PIN, shaft).mark(Symbol.PIN, pin).mark(Symbol.PIN, smallEnd);
        scene.pen(Ink.DRIVE).mark(Symbol.TURN_LEFT, shaft, direction + angle);
    }

    /** From the small end to the middle of the piston. */
    private double pistonReach() {
        return hasCrosshead ? 2.6 * geometry.crank() + depth : 0;
    }

    private Vec2 at(int index, double along, double across) {
        return place(index, new Vec2(along, across));
    }

    private Vec2 place(int index, Vec2 local) {
        double pitch = Math.max(1.5 * bore, 2.6 * geometry.crank());
        Vec2 shift = direction == 0 ? new Vec2(0, -pitch * index) : new Vec2(pitch * index, 0);
        return local.rotated(direction).plus(shift);
    }
}
