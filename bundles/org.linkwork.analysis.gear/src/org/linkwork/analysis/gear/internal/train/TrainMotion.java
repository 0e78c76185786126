package org.linkwork.analysis.gear.internal.train;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.schema.References;

/** Where each gear is and how it is turned, against the angle of the input shaft. Teeth are phased to mesh. */
final class TrainMotion {
    private static final int MOST_TURNS = 10;

    private final Gearing gearing;
    private final Train train;
    private final Axes axes;
    private final Layout layout;
    private final Optional<String> input;
    private final double inputSpeed;
    private final Map<String, Double> gains = new HashMap<>();
    private final Map<Copy, Double> phases = new HashMap<>();

    /** A gear, in one of its carrier's sets of planets; set 0 for any other gear. */
    record Copy(Gear gear, int set) {}

    /** With no speeds, the train stands still. */
    TrainMotion(Gearing gearing, Layout layout, Optional<Speeds> speeds) {
        this.gearing = gearing;
        this.layout = layout;
        train = gearing.train();
        axes = gearing.axes();
        input = speeds.flatMap(Speeds::input);
        inputSpeed = speeds.flatMap(known -> input.map(known::of)).orElse(1.0);
        speeds.ifPresent(known -> train.shaftNames().forEach(shaft -> gains.put(shaft, known.of(shaft) / inputSpeed)));
    }

    Optional<String> input() {
        return input;
    }

    /** 1 when the input turns counter-clockwise, else -1. */
    int sense() {
        return inputSpeed > 0 ? 1 : -1;
    }

    /** What a body turns for each radian of the input. */
    double gain(String body) {
        return gains.getOrDefault(body, 0.0);
    }

    /** The input until the train looks the same again or, when that is too long to watch, its first few turns. */
    Domain domain(String name) {
        double turn = sense() * Angles.TURN;
        List<Double> repeats = new ArrayList<>();
        train.gears()
                .forEach(gear -> repeats.add(gain(gear.body())
                        * (train.isPlanet(gear.body()) ? 0 : gearing.shape(gear).teeth())));
        train.carriers()
                .forEach(carrier ->
                        repeats.add(gain(carrier) * (layout.spacing(carrier).isEven() ? train.count(carrier) : 1)));
        return IntStream.rangeClosed(1, MOST_TURNS)
                .filter(turns ->
                        repeats.stream().allMatch(each -> Math.abs(Math.IEEEremainder(each * turns, 1)) < 1e-7))
                .mapToObj(turns ->
                        Domain.cycle(name, Measure.ANGLE, 0, turns * turn).sampledTo(turn))
                .findFirst()
                .orElseGet(() -> Domain.interval(name, Measure.ANGLE, 0, MOST_TURNS * turn));
    }

    List<Copy> copies(Gear gear) {
        return IntStream.range(0, layout.spacing(axes.holder(gear)).count())
                .mapToObj(set -> new Copy(gear, set))
                .toList();
    }

    Vec2 centre(Copy copy, double turned) {
        return centre(axes.of(copy.gear()), axes.holder(copy.gear()), copy.set(), turned);
    }

    Vec2 centre(String shaft, int set, double turned) {
        return centre(axes.of(shaft), axes.holder(shaft), set, turned);
    }

    /** The direction of the middle of a tooth. */
    synchronized double angle(Copy copy, double turned) {
        if (phases.isEmpty()) {
            train.gears().forEach(gear -> phase(new Copy(gear, 0)));
        }
        return phases.getOrDefault(copy, 0.0) + gain(copy.gear().body()) * turned;
    }

    private Vec2 centre(String axis, String holder, int set, double turned) {
        Vec2 place = layout.place(axis, holder, set).rotated(gain(holder) * turned);
        return holder.equals(References.FRAME) ? place : place.plus(centre(holder, 0, turned));
    }

    /** Phases all that meshes with a gear, directly or not, unless that is done. */
    private void phase(Copy start) {
        Deque<Copy> waiting = new ArrayDeque<>();
        if (phases.putIfAbsent(start, 0.0) == null) {
            waiting.add(start);
        }
        while (!waiting.isEmpty()) {
            Copy copy = waiting.remove();
            for (Copy mate : mates(copy)) {
                double towards = centre(mate, 0).minus(centre(copy, 0)).angle();
                double phase =
                        gearing.shape(copy.gear()).mateAngle(phases.get(copy), gearing.shape(mate.gear()), towards);
                if (phases.putIfAbsent(mate, phase) == null) {
                    waiting.add(mate);
                }
            }
        }
    }

    private List<Copy> mates(Copy copy) {
        List<Copy> mates = new ArrayList<>();
        for (Pairing mesh : train.meshesOf(copy.gear())) {
            Gear mate = mesh.mate(copy.gear());
            if (mesh.isCrossed()) {
                continue;
            }
            if (!train.isCentral(copy.gear(), mesh)) {
                mates.add(new Copy(mate, train.isCentral(mate, mesh) ? 0 : copy.set()));
            } else if (copy.set() == 0) {
                mates.addAll(copies(mate));
            }
        }
        return mates;
    }
}
