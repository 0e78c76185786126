package org.linkwork.analysis.gear.internal.train;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.linkwork.analysis.gear.internal.mesh.MeshCodes;
import org.linkwork.analysis.gear.internal.mesh.Mounting;
import org.linkwork.analysis.gear.internal.mesh.Teeth;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;

/** Refuses shafts, gears and meshes that make no sense whatever their sizes. */
record PartChecks(Train train) {
    void run() {
        if (train.meshes().isEmpty()) {
            throw Codes.TOO_LITTLE_DATA
                    .at(train.model().site(), "the train has no mesh")
                    .withHint("name two gears that engage, as in: mesh pinion, wheel")
                    .fault();
        }
        train.shafts().forEach(this::shaft);
        train.gears().forEach(PartChecks::gear);
        Set<Set<String>> seen = new HashSet<>();
        for (Pairing mesh : train.meshes()) {
            mesh(mesh);
            if (!seen.add(Set.copyOf(mesh.element().heads()))) {
                throw Codes.TOO_MUCH_DATA
                        .at(mesh.element().site(), "these gears are meshed twice")
                        .fault();
            }
        }
        train.gears().stream().filter(Gear::isBevel).forEach(this::sideGears);
    }

    private void shaft(Element shaft) {
        Givens.atMost(1, shaft, TrainSchema.TORQUE, TrainSchema.POWER);
        if (shaft.get(TrainSchema.LOAD)) {
            Givens.none(shaft, "on a load, whose torque is found", TrainSchema.TORQUE, TrainSchema.POWER);
        }
        String host = train.host(shaft.name());
        if (!train.isPlanet(shaft.name())) {
            Givens.none(shaft, "unless the shaft is a planet, 'on' another", TrainSchema.COUNT);
        } else if (shaft.find(TrainSchema.COUNT).orElse(train.count(host)) != train.count(host)) {
            throw impossible(shaft.site(TrainSchema.COUNT), "all planets of " + host + " must have the same 'count'");
        }
        if (train.isInclined(host)) {
            throw Codes.LIMIT_EXCEEDED
                    .at(shaft.site(), host + " is a bevel or worm planet, which cannot carry planets of its own")
                    .fault();
        }
        if (!shaft.find(TrainSchema.COAXIAL).map(train::host).orElse(host).equals(host)) {
            throw impossible(shaft.site(TrainSchema.COAXIAL), "coaxial shafts must be carried by the same body");
        }
    }

    private static void gear(Gear gear) {
        Element element = gear.element();
        Givens.atMost(1, element, TrainSchema.BEVEL, TrainSchema.WORM);
        if (gear.isBevel() || gear.isWorm()) {
            Givens.none(element, "on a bevel gear or a worm", Teeth.INTERNAL, Teeth.SHIFT, Teeth.TIP);
        }
    }

    private static void mesh(Pairing mesh) {
        Gear first = mesh.first();
        Gear second = mesh.second();
        if (first.body().equals(second.body())) {
            throw cannotMesh(mesh, "both are fixed to " + first.body());
        }
        if (first.isBevel() != second.isBevel()) {
            throw cannotMesh(mesh, "only one is a bevel gear");
        }
        if (Stream.of(first, second).allMatch(gear -> gear.isInternal() || gear.isWorm())) {
            throw cannotMesh(mesh, "an internal gear or a worm needs an external gear for its mate");
        }
        if (mesh.isCrossed()) {
            Givens.none(mesh.element(), "in a bevel or worm mesh", Mounting.DISTANCE, TrainSchema.DIRECTION);
        }
    }

    /** The two side gears of a bevel planet must face each other: the signs of a differential depend on it. */
    private void sideGears(Gear planet) {
        Map<Integer, Gear> bySide = new HashMap<>();
        for (Pairing mesh : train.meshesOf(planet)) {
            Gear side = mesh.mate(planet);
            if (train.isCentral(side, mesh) && bySide.putIfAbsent(side.sign(), side) != null) {
                throw MeshCodes.CANNOT_MESH
                        .at(
                                side.element().site(TrainSchema.BEVEL),
                                side.name() + " and " + bySide.get(side.sign()).name()
                                        + " would be in the same place, on one side of " + planet.name())
                        .withHint("make one 'near' and the other 'far'")
                        .fault();
            }
        }
    }

    private static ModelFault cannotMesh(Pairing mesh, String reason) {
        return MeshCodes.CANNOT_MESH
                .at(
                        mesh.element().site(),
                        mesh.first().name() + " cannot mesh with "
                                + mesh.second().name() + ": " + reason)
                .fault();
    }

    private static ModelFault impossible(Site site, String message) {
        return Codes.IMPOSSIBLE_DATA.at(site, message).fault();
    }
}
