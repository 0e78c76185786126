package org.linkwork.analysis.gear.internal.train;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linkwork.analysis.gear.internal.exact.Sum;
import org.linkwork.analysis.gear.internal.mesh.MeshCodes;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.References;

/** What is fixed to what, what carries what, and what meshes with what. */
final class Train {
    private static final String FRAME = References.FRAME;
    private static final int MOST_PARTS = 600;

    private final Element model;
    private final Map<String, Element> shafts = new LinkedHashMap<>();
    private final Map<String, Gear> gears = new LinkedHashMap<>();
    private final List<Pairing> meshes = new ArrayList<>();
    private final Set<String> inclined = new HashSet<>();

    Train(Element model) {
        this.model = model;
        if (model.children().size() > MOST_PARTS) {
            throw Codes.LIMIT_EXCEEDED
                    .at(model.site(), "a train can have at most " + MOST_PARTS + " shafts, gears and meshes")
                    .fault();
        }
        model.children(TrainSchema.SHAFT).forEach(shaft -> shafts.put(shaft.name(), shaft));
        model.children(TrainSchema.GEAR).forEach(gear -> gears.put(gear.name(), new Gear(gear)));
        shafts.values().forEach(this::requireSupport);
        model.children(TrainSchema.MESH).forEach(mesh -> meshes.add(pairing(mesh)));
        findInclined();
        new PartChecks(this).run();
    }

    Element model() {
        return model;
    }

    Collection<Element> shafts() {
        return shafts.values();
    }

    List<String> shaftNames() {
        return List.copyOf(shafts.keySet());
    }

    Element shaft(String name) {
        return shafts.get(name);
    }

    Collection<Gear> gears() {
        return gears.values();
    }

    List<Pairing> meshes() {
        return Collections.unmodifiableList(meshes);
    }

    List<Pairing> meshesOf(Gear gear) {
        return meshes.stream().filter(mesh -> mesh.joins(gear)).toList();
    }

    List<Pairing> meshesOn(String carrier) {
        return meshes.stream().filter(mesh -> mesh.carrier().equals(carrier)).toList();
    }

    /** The body that holds a shaft's bearings. The frame is its own. */
    String host(String body) {
        return body.equals(FRAME) ? FRAME : shafts.get(body).host().orElse(FRAME);
    }

    boolean isPlanet(String body) {
        return !host(body).equals(FRAME);
    }

    /** The shafts that carry planets. */
    List<String> carriers() {
        return shafts.keySet().stream()
                .filter(this::isPlanet)
                .map(this::host)
                .distinct()
                .toList();
    }

    List<String> planetsOf(String carrier) {
        return shafts.keySet().stream()
                .filter(shaft -> host(shaft).equals(carrier))
                .toList();
    }

    /** How many sets of planets a body carries; 1 for the frame. */
    int count(String carrier) {
        return planetsOf(carrier).stream()
                .flatMap(planet -> shafts.get(planet).find(TrainSchema.COUNT).stream())
                .findFirst()
                .orElse(1);
    }

    /** Whether a gear is a sun or ring in this mesh, on the carrier's axis. */
    boolean isCentral(Gear gear, Pairing mesh) {
        return !mesh.isFixed() && !host(gear.body()).equals(mesh.carrier());
    }

    /** Whether a planet's axis is not parallel to its carrier's. Its speed is then its spin on the carrier. */
    boolean isInclined(String body) {
        return inclined.contains(body);
    }

    /** A gear's speed relative to the carrier of a mesh, in terms of the speeds of bodies, the frame's included. */
    Sum relative(Gear gear, Pairing mesh) {
        Sum own = Sum.of(gear.body(), 1);
        return isInclined(gear.body()) ? own : own.plus(Sum.of(mesh.carrier(), -1));
    }

    private void requireSupport(Element shaft) {
        String body = shaft.name();
        for (int steps = 0; !body.equals(FRAME); steps++) {
            if (steps > shafts.size()) {
                throw Codes.IMPOSSIBLE_DATA
                        .at(
                                shaft.site(),
                                "the shafts that carry " + shaft.name() + " run in a circle and never reach the frame")
                        .fault();
            }
            body = host(body);
        }
    }

    private Pairing pairing(Element mesh) {
        Gear first = gears.get(mesh.heads().get(0));
        Gear second = gears.get(mesh.heads().get(1));
        return Stream.of(host(first.body()), host(second.body()))
                .filter(carrier -> standsIn(first.body(), carrier) && standsIn(second.body(), carrier))
                .findFirst()
                .map(carrier -> new Pairing(mesh, first, second, carrier))
                .orElseThrow(() -> MeshCodes.CANNOT_MESH
                        .at(mesh.site(), "no body holds the axes of both " + first.name() + " and " + second.name())
                        .withHint(
                                "a planet meshes with another planet of its carrier, or with a gear on the carrier's axis")
                        .fault());
    }

    /** Whether a gear on this body can have an axis that is fixed in the carrier. */
    private boolean standsIn(String body, String carrier) {
        return host(body).equals(carrier)
                || body.equals(host(carrier))
                || host(body).equals(host(carrier)) && !body.equals(FRAME);
    }

    /** Planets tied to a sun or ring by spur gears are parallel to it. Others with a bevel or worm mesh are not. */
    private void findInclined() {
        Groups parallel = new Groups();
        Set<String> crossed = new HashSet<>();
        for (Pairing mesh : meshes) {
            List<String> ends = mesh.gears().stream()
                    .map(gear -> isCentral(gear, mesh) || mesh.isFixed() ? FRAME : gear.body())
                    .toList();
            if (mesh.isCrossed()) {
                crossed.addAll(ends);
            } else {
                parallel.join(ends.get(0), ends.get(1));
            }
        }
        Set<String> groups = crossed.stream().map(parallel::of).collect(Collectors.toCollection(HashSet::new));
        groups.remove(parallel.of(FRAME));
        shafts.keySet().stream()
                .filter(shaft -> groups.contains(parallel.of(shaft)))
                .forEach(inclined::add);
    }
}
