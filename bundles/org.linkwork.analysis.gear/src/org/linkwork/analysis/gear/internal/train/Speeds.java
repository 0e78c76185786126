package org.linkwork.analysis.gear.internal.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.analysis.gear.internal.exact.Elimination;
import org.linkwork.analysis.gear.internal.exact.Sum;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.References;

/** Solves the mesh equations for every shaft's speed, exactly, in terms of the speeds given. */
final class Speeds {
    /** Keeps every speed and torque within what a double can hold. */
    private static final double GREATEST_RATIO = 1e200;

    private final Train train;
    private final Map<String, Double> given = new LinkedHashMap<>();
    private final Elimination free;
    private final Elimination driven;

    Speeds(Gearing gearing) {
        train = gearing.train();
        train.shafts()
                .forEach(shaft -> shaft.find(TrainSchema.SPEED).ifPresent(speed -> given.put(shaft.name(), speed)));
        free = new Elimination(gearing.equations(), train.shaftNames());
        List<Sum> equations = new ArrayList<>(gearing.equations());
        train.model().children(TrainSchema.BEND).forEach(bend -> equations.add(rolling(bend)));
        driven = new Elimination(
                equations,
                train.shaftNames().stream()
                        .filter(name -> !given.containsKey(name))
                        .toList());
    }

    int freedoms() {
        return train.shafts().size() - free.rank();
    }

    /** The first shaft that is given a speed other than 0. */
    Optional<String> input() {
        return given.keySet().stream().filter(this::isDriven).findFirst();
    }

    /** In terms of the shafts that are made to turn. Only when there is no {@link #fault}. */
    Sum formula(String shaft) {
        return driven.solution(shaft).orElseThrow().keeping(this::isDriven);
    }

    double of(String body) {
        return of(Sum.of(body, 1));
    }

    double of(Sum bodies) {
        return driven.solution(bodies.keeping(body -> !body.equals(References.FRAME)))
                .orElseThrow()
                .value(given);
    }

    /** Why the speeds cannot be found. */
    Optional<Diagnostic> fault() {
        return locked().or(this::overDriven).or(this::underDriven).or(this::beyondRange);
    }

    private boolean isDriven(String shaft) {
        return given.get(shaft) != 0;
    }

    private Optional<Diagnostic> locked() {
        return train.shafts().stream()
                .filter(shaft -> given.getOrDefault(shaft.name(), 0.0) != 0
                        && free.solution(shaft.name()).isPresent())
                .findFirst()
                .map(shaft -> TrainCodes.LOCKED.at(
                        shaft.site(TrainSchema.SPEED),
                        "the train is locked: its meshes do not let " + shaft.name() + " turn"))
                .or(() -> Optional.of(
                                TrainCodes.LOCKED.at(train.model().site(), "the train is locked: no shaft can turn"))
                        .filter(any -> freedoms() == 0))
                .map(fault ->
                        fault.withHint("look for a loop of meshes whose ratios disagree, or a gear on the frame"));
    }

    private Optional<Diagnostic> overDriven() {
        return driven.conditions().stream()
                .filter(condition -> condition.value(given) != 0)
                .findFirst()
                .map(this::broken);
    }

    private Diagnostic broken(Sum condition) {
        List<String> involved = given.keySet().stream().filter(condition::has).toList();
        List<String> turning = involved.stream().filter(this::isDriven).toList();
        String last = turning.get(turning.size() - 1);
        Site site = train.shaft(last).site(TrainSchema.SPEED);
        if (turning.size() == 1) {
            List<String> held =
                    involved.stream().filter(name -> !isDriven(name)).toList();
            String cause = held.isEmpty() ? "the bend" : Phrases.all(held) + " held";
            return TrainCodes.LOCKED.at(site, "the train is locked: with " + cause + ", " + last + " cannot turn");
        }
        double needed = given.get(last)
                - condition.value(given) / condition.factor(last).doubleValue();
        return TrainCodes.OVER_DRIVEN
                .at(
                        site,
                        "the other speeds make " + last + " turn at "
                                + Measure.ANGULAR_SPEED.unitInForce().format(needed, 10))
                .withHint("drop this 'speed': the train has " + Phrases.count(freedoms(), "freedom"));
    }

    private Optional<Diagnostic> underDriven() {
        List<String> open = train.shaftNames().stream()
                .filter(name -> driven.solution(name).isEmpty())
                .toList();
        int lacking = train.shafts().size() - given.size() - driven.rank();
        return open.stream().findFirst().map(first -> TrainCodes.UNDER_DRIVEN
                .at(train.shaft(first).site(), "nothing fixes the speed of " + Phrases.all(open))
                .withHint("the train has " + Phrases.count(freedoms(), "freedom") + ": give a 'speed' to "
                        + Phrases.count(lacking, "more shaft") + "; a speed of 0 holds one"));
    }

    private Optional<Diagnostic> beyondRange() {
        return train.shafts().stream()
                .filter(shaft -> driven.solution(shaft.name()).orElseThrow().terms().values().stream()
                        .map(factor -> Math.abs(factor.doubleValue()))
                        .anyMatch(ratio -> !(ratio <= GREATEST_RATIO && ratio >= 1 / GREATEST_RATIO)))
                .findFirst()
                .map(shaft -> Codes.LIMIT_EXCEEDED.at(
                        shaft.site(),
                        "the train gears " + shaft.name() + " up or down by more than "
                                + Numbers.format(GREATEST_RATIO)));
    }

    /** Each wheel's speed goes as the radius of its path. */
    private static Sum rolling(Element bend) {
        if (bend.heads().get(0).equals(bend.heads().get(1))) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(bend.site(), "a bend needs two different wheels")
                    .fault();
        }
        double radius = bend.get(TrainSchema.RADIUS);
        double half = bend.get(TrainSchema.TRACK) / 2;
        return Sum.of(bend.heads().get(0), -1)
                .plus(Sum.of(bend.heads().get(1), Sum.simplest((radius - half) / (radius + half))));
    }
}
