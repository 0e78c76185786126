package org.linkwork.analysis.gear.internal.train;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.analysis.gear.internal.mesh.GearSketch;
import org.linkwork.analysis.gear.internal.tooth.SpurGear;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.schema.References;

/** Draws some or all of a train's gears along their axes, with the arms that carry them. */
final class TrainScene {
    /** With more in one drawing, the teeth are too small to see and only swell the file. */
    private static final int MOST_TEETH = 3000;

    private final Gearing gearing;
    private final Train train;
    private final TrainMotion motion;
    private final Optional<String> input;
    /** Largest first, so that the small ones are not hidden. */
    private final Map<Gear, GearSketch> sketches = new LinkedHashMap<>();

    private final Map<Gear, Ink> inks = new HashMap<>();

    TrainScene(Gearing gearing, TrainMotion motion, Collection<Gear> shown) {
        this.gearing = gearing;
        this.motion = motion;
        train = gearing.train();
        input = motion.input();
        List<String> shafts = train.shaftNames().stream()
                .filter(shaft -> !input.equals(Optional.of(shaft)))
                .toList();
        int teeth = shown.stream()
                .mapToInt(gear -> GearSketch.drawnTeeth(gearing.shape(gear))
                        * motion.copies(gear).size())
                .sum();
        shown.stream()
                .sorted(Comparator.comparingDouble(gear -> -gearing.shape(gear).pitchRadius()))
                .forEach(gear -> sketches.put(gear, new GearSketch(gearing.shape(gear), teeth <= MOST_TEETH)));
        for (Gear gear : shown) {
            int index = shafts.indexOf(gear.body());
            Ink moving = index < 0 ? Ink.DRIVE : index % 2 == 0 ? Ink.BODY : Ink.MATE;
            inks.put(gear, motion.gain(gear.body()) == 0 ? Ink.FRAME : moving);
        }
    }

    Scene at(double angle) {
        SceneBuilder scene = new SceneBuilder();
        sketches.forEach((gear, sketch) -> motion.copies(gear)
                .forEach(copy -> sketch.draw(
                        scene,
                        gear.element().site(),
                        inks.get(gear),
                        motion.centre(copy, angle),
                        motion.angle(copy, angle))));
        train.meshes().stream()
                .filter(mesh -> mesh.isCrossed() && sketches.keySet().containsAll(mesh.gears()))
                .forEach(mesh -> crossing(scene, mesh, angle));
        sketches.keySet().stream()
                .map(Gear::body)
                .filter(body -> !body.equals(References.FRAME))
                .distinct()
                .sorted(Comparator.comparing(body -> !train.isPlanet(body)))
                .forEach(shaft -> bearing(scene, shaft, angle));
        sketches.keySet().forEach(gear -> label(scene, gear, angle));
        boolean isToScale = sketches.keySet().stream().allMatch(gearing::isSpur);
        return isToScale ? scene.build() : scene.buildSchematic();
    }

    private void bearing(SceneBuilder scene, String shaft, double angle) {
        String holder = gearing.axes().holder(shaft);
        Site site = train.shaft(shaft).site();
        if (holder.equals(References.FRAME)) {
            Vec2 centre = motion.centre(shaft, 0, angle);
            scene.pen(site, Ink.FRAME).mark(Symbol.PIN, centre);
            if (input.equals(Optional.of(shaft))) {
                scene.pen(Ink.DRIVE)
                        .mark(motion.sense() > 0 ? Symbol.TURN_LEFT : Symbol.TURN_RIGHT, centre, -Math.PI / 2);
            }
            return;
        }
        for (int set = 0; set < train.count(holder); set++) {
            Vec2 centre = motion.centre(shaft, set, angle);
            scene.pen(train.shaft(holder).site(), Ink.BODY).link(motion.centre(holder, 0, angle), centre);
            scene.pen(site, Ink.BODY).mark(Symbol.PIN, centre);
        }
    }

    /** An arch from one gear to the other stands for a mesh across the plane of the drawing. */
    private void crossing(SceneBuilder scene, Pairing mesh, double angle) {
        Vec2 from = below(mesh.first(), angle);
        Vec2 to = below(mesh.second(), angle);
        double level = Math.min(from.y(), to.y()) - 0.1 * from.distance(to);
        scene.pen(mesh.element().site(), Ink.CONSTRUCTION)
                .line(from, new Vec2(from.x(), level), new Vec2(to.x(), level), to);
    }

    private Vec2 below(Gear gear, double angle) {
        return motion.centre(new TrainMotion.Copy(gear, 0), angle)
                .minus(new Vec2(0, gearing.shape(gear).tipRadius()));
    }

    private void label(SceneBuilder scene, Gear gear, double angle) {
        SpurGear shape = gearing.shape(gear);
        double radius = gear.isInternal() ? GearSketch.outerRadius(shape) : 0.6 * shape.rootRadius();
        Vec2 anchor = motion.centre(new TrainMotion.Copy(gear, 0), angle).plus(Vec2.polar(radius, 0.75 * Math.PI));
        scene.pen(gear.element().site(), Ink.TEXT).label(anchor, gear.name() + " (" + shape.teeth() + ")");
    }
}
