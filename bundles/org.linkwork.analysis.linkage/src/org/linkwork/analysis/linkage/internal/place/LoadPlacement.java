package org.linkwork.analysis.linkage.internal.place;

import java.util.function.DoubleUnaryOperator;
import org.linkwork.analysis.linkage.internal.dynamics.DynamicSchemas;
import org.linkwork.analysis.linkage.internal.load.LoadSchemas;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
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
        boolean local = force.element().get(LoadSchemas.LOCAL);
        force.point(LoadSchemas.FORCE_AT, force.host())
                .change(LoadSchemas.MAGNITUDE, law -> changed(law, size -> size))
                .change(LoadSchemas.DIRECTION, law -> changed(law, local ? force::turning : force.pose()::direction))
                .change(LoadSchemas.COMPONENTS, laws -> {
                    Vec2 own = new Vec2(constant(laws.first()), constant(laws.second()));
                    Vec2 placed = local ? force.local(own) : force.pose().vector(own);
                    return new Pair<>(changed(laws.first(), x -> placed.x()), changed(laws.second(), y -> placed.y()));
                });
    }

    static void torque(Placing torque) {
        if (torque.turns()) {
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

    /** Turning a mechanism shifts its input, so a law of the input would no longer mean what it was written to. */
    private static double constant(Law law) {
        if (law.source() instanceof Value.Scalar scalar) {
            return scalar.quantity().si();
        }
        throw Codes.IMPOSSIBLE_DATA
                .at(law.site(), "a load that varies with the input cannot be turned or mirrored")
                .withHint("apply it in the outer mechanism, in terms of that one's input")
                .fault();
    }
}
