package org.linkwork.analysis.linkage.internal.place;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.linkwork.analysis.linkage.internal.dynamics.DynamicSchemas;
import org.linkwork.analysis.linkage.internal.load.LoadSchemas;
import org.linkwork.analysis.linkage.internal.load.Turning;
import org.linkwork.analysis.linkage.internal.schema.DriveSchema;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Pose;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.value.Law;
import org.linkwork.core.value.Pair;
import org.linkwork.core.value.Value;

/** How masses, loads and springs go with a placed mechanism. */
final class LoadPlacement {
    private LoadPlacement() {}

    static void weight(Placing weight) {
        weight.point(LoadSchemas.WEIGHT_AT, weight.host());
    }

    static void force(Placing force) {
        if (!force.turns()) {
            return;
        }
        force.point(LoadSchemas.FORCE_AT, force.host());
        if (varies(force.element())) {
            noteTurning(force);
            return;
        }
        boolean local = force.element().get(LoadSchemas.LOCAL);
        force.change(LoadSchemas.DIRECTION, law -> changed(law, local ? force::turning : force.pose()::direction))
                .change(LoadSchemas.COMPONENTS, laws -> {
                    Vec2 own = new Vec2(constant(laws.first()), constant(laws.second()));
                    Vec2 placed = local ? force.local(own) : force.pose().vector(own);
                    return new Pair<>(changed(laws.first(), x -> placed.x()), changed(laws.second(), y -> placed.y()));
                });
    }

    static void torque(Placing torque) {
        if (torque.turns() && varies(torque.element())) {
            noteTurning(torque);
        } else if (torque.turns()) {
            torque.change(LoadSchemas.COUPLE, law -> changed(law, torque::turning));
        }
    }

    /** A link's angle may gain or lose a whole turn by being placed, which would wind a torsion spring up by one. */
    static void spring(Placing spring) {
        if (spring.turns()
                && spring.element().host().isPresent()
                && spring.element().has(LoadSchemas.FREE)) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(
                            spring.element().site(LoadSchemas.FREE),
                            "a torsion spring's free angle cannot be turned or mirrored")
                    .withHint("omit the spring from the copy, and declare it in the outer mechanism")
                    .fault();
        }
    }

    static void release(Placing release) {
        release.position(DynamicSchemas.START).turning(DynamicSchemas.SPEED, Measure.ANGULAR_SPEED);
    }

    private static Law changed(Law law, DoubleUnaryOperator change) {
        return Law.constant(change.applyAsDouble(constant(law)), law.measure());
    }

    private static double constant(Law law) {
        return ((Value.Scalar) law.source()).quantity().si();
    }

    private static boolean varies(Element load) {
        return Stream.concat(
                        Stream.of(LoadSchemas.MAGNITUDE, LoadSchemas.DIRECTION, LoadSchemas.COUPLE)
                                .flatMap(property -> load.find(property).stream()),
                        load.find(LoadSchemas.COMPONENTS).stream()
                                .flatMap(laws -> Stream.of(laws.first(), laws.second())))
                .anyMatch(law -> !(law.source() instanceof Value.Scalar));
    }

    /** Turning a mechanism shifts its input as well as its axes, so a load that varies keeps a note of both. */
    private static void noteTurning(Placing load) {
        Optional<Turning.Input> first = Turning.Input.of(load.linkage());
        Turning earlier = Turning.of(load.element()).orElse(new Turning(new Pose(Vec2.ZERO, 0, false), first));
        Pose pose = load.pose();
        load.set(new Turning(
                new Pose(
                        Vec2.ZERO,
                        pose.angle() + load.turning(earlier.pose().angle()),
                        pose.isMirrored() != earlier.pose().isMirrored()),
                earlier.input()
                        .filter(input -> first.filter(input::isSameDrive).isPresent())
                        .map(input -> input.moved(load.positions(
                                load.linkage().elements(DriveSchema.DRIVE).get(0))))));
    }
}
