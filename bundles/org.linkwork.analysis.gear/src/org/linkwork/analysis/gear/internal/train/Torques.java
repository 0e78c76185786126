package org.linkwork.analysis.gear.internal.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.linkwork.analysis.gear.internal.exact.Elimination;
import org.linkwork.analysis.gear.internal.exact.Sum;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.schema.Element;

/**
 * Ideal torques, by virtual work: each mesh adds one unknown force, which acts on the shafts with the factors of its
 * mesh equation.
 */
final class Torques {
    private final Gearing gearing;
    private final Train train;
    private final Map<String, Double> given = new HashMap<>();
    /** The shafts whose outside torque is to be found. */
    private final Set<String> reacting = new LinkedHashSet<>();

    private final List<String> assumed = new ArrayList<>();
    private Elimination solved;

    Torques(Gearing gearing, Speeds speeds) {
        this.gearing = gearing;
        train = gearing.train();
        for (Element shaft : train.shafts()) {
            applied(shaft, speeds).ifPresent(torque -> given.put(shaft.name(), torque));
            if (shaft.has(TrainSchema.SPEED) || shaft.get(TrainSchema.LOAD)) {
                reacting.add(shaft.name());
            }
        }
        train.model().children(TrainSchema.BEND).forEach(bend -> reacting.addAll(bend.heads()));
        reacting.removeAll(given.keySet());
        solved = solve();
        if (!isBalanced() && !hasLoad()) {
            train.shafts().stream().filter(this::isEnd).map(Element::name).forEach(assumed::add);
            reacting.addAll(assumed);
            solved = solve();
        }
    }

    /** Whether the model gives a torque, and the others balance it. */
    boolean isKnown() {
        return !given.isEmpty() && isBalanced();
    }

    /** The shafts taken as outputs because they end the train. */
    List<String> assumed() {
        return List.copyOf(assumed);
    }

    /** From outside; NaN when it is left open. */
    double on(String shaft) {
        return given.containsKey(shaft) || reacting.contains(shaft) ? value(Sum.of(shaft, 1)) : 0;
    }

    /** What the frame applies through its bearings, the gears fixed to it and the shafts it holds. */
    double fromFrame() {
        return value(train.shaftNames().stream()
                .filter(shaft -> given.containsKey(shaft) || reacting.contains(shaft))
                .filter(shaft -> train.shaft(shaft).find(TrainSchema.SPEED).orElse(1.0) != 0)
                .map(shaft -> Sum.of(shaft, -1))
                .reduce(Sum.ZERO, Sum::plus));
    }

    /** What a gear's shaft applies to it against these meshes, for all planets together; NaN when left open. */
    double through(Gear gear, List<Pairing> meshes) {
        return value(meshes.stream()
                .map(mesh -> Sum.of(mesh.label(), -gearing.factor(gear)))
                .reduce(Sum.ZERO, Sum::plus));
    }

    Optional<Diagnostic> fault() {
        Site site = train.shafts().stream()
                .filter(shaft -> given.containsKey(shaft.name()) || shaft.get(TrainSchema.LOAD))
                .reduce((earlier, later) -> later)
                .map(Element::site)
                .orElse(Site.MODEL);
        if (given.isEmpty()) {
            return Optional.of(
                            TrainCodes.TORQUES_OPEN.at(site, "there is a load, but no shaft has a 'torque' or 'power'"))
                    .filter(any -> hasLoad());
        }
        if (!isBalanced()) {
            return Optional.of(
                    given.size() == 1 && !hasLoad()
                            ? TrainCodes.TORQUES_OPEN
                                    .at(site, "no shaft is plainly the output, so the torques are not found")
                                    .withHint("mark the output with load = true")
                            : TrainCodes.UNBALANCED
                                    .at(site, "the torques given do not balance")
                                    .withHint("let one be found: replace it with load = true"));
        }
        List<String> open =
                reacting.stream().filter(shaft -> Double.isNaN(on(shaft))).toList();
        return open.stream().findFirst().map(first -> TrainCodes.TORQUES_OPEN
                .at(train.shaft(first).site(), "nothing says how " + Phrases.all(open) + " share the load")
                .withHint("mark the one output with load = true, or give the others a 'torque'"));
    }

    private static Optional<Double> applied(Element shaft, Speeds speeds) {
        double speed = speeds.of(shaft.name());
        if (shaft.has(TrainSchema.POWER) && speed == 0) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(shaft.site(TrainSchema.POWER), shaft.name() + " stands still, so it carries no power")
                    .fault();
        }
        return shaft.find(TrainSchema.TORQUE)
                .or(() -> shaft.find(TrainSchema.POWER).map(power -> power / speed));
    }

    private Elimination solve() {
        List<Sum> meshes = gearing.equations();
        List<Sum> balances = new ArrayList<>();
        for (String shaft : train.shaftNames()) {
            Sum balance = given.containsKey(shaft) || reacting.contains(shaft) ? Sum.of(shaft, 1) : Sum.ZERO;
            for (int i = 0; i < meshes.size(); i++) {
                if (meshes.get(i).has(shaft)) {
                    balance = balance.plus(
                            Sum.of(train.meshes().get(i).label(), meshes.get(i).factor(shaft)));
                }
            }
            balances.add(balance);
        }
        gearing.twins().forEach(twins -> balances.addAll(twins.equalShares()));
        return new Elimination(
                balances,
                Stream.concat(reacting.stream(), train.meshes().stream().map(Pairing::label))
                        .toList());
    }

    private double value(Sum sum) {
        return solved.solution(sum).map(found -> found.value(given)).orElse(Double.NaN);
    }

    private boolean isBalanced() {
        return solved.conditions().stream().allMatch(condition -> condition.value(given) == 0);
    }

    private boolean hasLoad() {
        return train.shafts().stream().anyMatch(shaft -> shaft.get(TrainSchema.LOAD));
    }

    /** A shaft on the frame that takes part in just one fixed mesh or one epicyclic stage. */
    private boolean isEnd(Element shaft) {
        String name = shaft.name();
        long ties = train.meshes().stream()
                .filter(mesh -> mesh.carrier().equals(name)
                        || mesh.gears().stream().anyMatch(gear -> gear.body().equals(name)))
                .map(mesh -> mesh.isFixed() ? mesh.label() : mesh.carrier())
                .distinct()
                .count();
        return ties == 1 && !train.isPlanet(name) && !given.containsKey(name) && !reacting.contains(name);
    }
}
