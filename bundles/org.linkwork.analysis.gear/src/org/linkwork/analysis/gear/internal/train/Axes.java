package org.linkwork.analysis.gear.internal.train;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.References;

/** Which shafts and gears share an axis, and which gears share a plane. Bevel and worm meshes tie neither. */
final class Axes {
    private final Train train;
    private final Groups axes = new Groups();
    private final Groups planes = new Groups();
    /** Gears fixed to a body that also holds the bearings of the arm they serve: they have that arm's axis. */
    private final Set<String> apart = new HashSet<>();

    Axes(Train train) {
        this.train = train;
        for (Element shaft : train.shafts()) {
            shaft.find(TrainSchema.COAXIAL).ifPresent(other -> axes.join(other, shaft.name()));
        }
        train.gears().stream()
                .filter(gear -> gear.body().equals(References.FRAME))
                .forEach(gear -> apart.add(gear.name()));
        for (Pairing mesh : parallelMeshes()) {
            planes.join(mesh.first().name(), mesh.second().name());
            mesh.gears().stream()
                    .filter(gear -> train.isCentral(gear, mesh))
                    .forEach(gear -> centre(gear, mesh.carrier()));
        }
        for (Pairing mesh : parallelMeshes()) {
            if (of(mesh.first()).equals(of(mesh.second()))) {
                throw TrainCodes.CENTRES
                        .at(
                                mesh.element().site(),
                                mesh.first().name() + " and " + mesh.second().name()
                                        + " are on one axis, so they cannot mesh")
                        .fault();
            }
        }
    }

    List<Pairing> parallelMeshes() {
        return train.meshes().stream().filter(mesh -> !mesh.isCrossed()).toList();
    }

    String of(String shaft) {
        return axes.of(shaft);
    }

    String of(Gear gear) {
        return axes.of(apart.contains(gear.name()) ? gear.name() : gear.body());
    }

    /** The two axes of a mesh, whichever comes first. */
    Set<String> of(Pairing mesh) {
        return Set.of(of(mesh.first()), of(mesh.second()));
    }

    /** The body a shaft's axis is laid out in. Inclined planets are drawn apart, as if on the frame. */
    String holder(String shaft) {
        return train.isInclined(shaft) ? References.FRAME : train.host(shaft);
    }

    String holder(Gear gear) {
        return apart.contains(gear.name()) ? gear.body() : holder(gear.body());
    }

    String holder(Pairing mesh) {
        return train.isInclined(mesh.first().body()) ? References.FRAME : mesh.carrier();
    }

    String plane(Gear gear) {
        return planes.of(gear.name());
    }

    private void centre(Gear gear, String carrier) {
        if (gear.body().equals(train.host(carrier))) {
            apart.add(gear.name());
        }
        axes.join(carrier, of(gear));
    }
}
