package org.linkwork.analysis.engine.internal.engine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Signal;

/** Every series of an engine: its key, and how it follows from the engine. */
record EngineSeries(ResultKey key, Function<Engine, Signal> signal) {
    static final List<EngineSeries> ALL = Stream.of(motion(), gas(), forces(), torques())
            .flatMap(List::stream)
            .toList();

    private static List<EngineSeries> motion() {
        return List.of(
                rate("piston.travel", Measure.LENGTH, "The piston's distance from top dead centre.", 0, e -> e::travel),
                rate(
                        "piston.velocity",
                        Measure.RUNNING_SPEED,
                        "The piston's exact velocity, towards the shaft.",
                        1,
                        e -> e::velocity),
                rate(
                                "twoTerm.velocity",
                                Measure.RUNNING_SPEED,
                                "The piston's velocity by the two-term approximation, w r (sin a + sin 2a / 2n).",
                                1,
                                e -> e::twoTermVelocity)
                        .detail(),
                rate(
                        "piston.acceleration",
                        Measure.ACCELERATION,
                        "The piston's exact acceleration, towards the shaft.",
                        2,
                        e -> e::acceleration),
                rate(
                        "twoTerm.acceleration",
                        Measure.ACCELERATION,
                        "The piston's acceleration by the two-term approximation, w^2 r (cos a + cos 2a / n).",
                        2,
                        e -> e::twoTermAcceleration),
                rate(
                                "rod.angle",
                                Measure.ANGLE,
                                "The rod's obliquity, positive in the first half turn.",
                                0,
                                e -> e::obliquity)
                        .detail(),
                rate(
                                "rod.omega",
                                Measure.ANGULAR_SPEED,
                                "The rate at which the rod's obliquity grows.",
                                1,
                                e -> e::obliquityRate)
                        .shownIn("rad/s")
                        .detail(),
                rate(
                                "rod.alpha",
                                Measure.ANGULAR_ACCELERATION,
                                "The angular acceleration of the rod's obliquity.",
                                2,
                                e -> e::obliquityAcceleration)
                        .detail());
    }

    private static List<EngineSeries> gas() {
        return List.of(
                of(
                        "pressure",
                        Measure.PRESSURE,
                        "Gauge pressure on the cover side of the piston.",
                        e -> e.cylinder().gas().cover()::at),
                of(
                                "absolutePressure",
                                Measure.PRESSURE,
                                "Absolute pressure on the cover side of the piston.",
                                e -> a -> e.cylinder().gas().cover().at(a) + e.ambient())
                        .detail(),
                of(
                                "backPressure",
                                Measure.PRESSURE,
                                "Gauge pressure on the crank side of the piston.",
                                e -> e.cylinder().gas().crankSide()::at)
                        .detail(),
                of(
                                "gasForce",
                                Measure.FORCE,
                                "Net gas force on the piston, towards the shaft.",
                                e -> e.cylinder()::gasForce)
                        .detail(),
                of(
                                "inertiaForce",
                                Measure.FORCE,
                                "Inertia force of the reciprocating mass, towards the shaft.",
                                e -> a -> e.cylinder().inertiaForce(a, e.speed()))
                        .detail());
    }

    private static List<EngineSeries> forces() {
        return List.of(
                force("pistonEffort", "Net force the piston passes to the rod, towards the shaft.", l -> l.onPiston()
                        .x()),
                of(
                        "twoTerm.pistonEffort",
                        Measure.FORCE,
                        "Piston effort with the two-term acceleration.",
                        e -> a -> e.cylinder()
                                .twoTermLoads(a, e.speed())
                                .onPiston()
                                .x()),
                force(
                        "rodForce",
                        "Force along the rod at the small end, compression positive.",
                        Cylinder.Loads::rodForce),
                force(
                        "sideThrust",
                        "The rod's push across the cylinder, positive on the wall loaded by the power stroke.",
                        l -> -l.onPiston().y()),
                of(
                        "crankEffort",
                        Measure.FORCE,
                        "Force on the crank pin square to the crank, positive with the rotation.",
                        e -> a -> Vec2.polar(1, a).cross(e.loads(a).onCrankPin())),
                of(
                        "radialForce",
                        Measure.FORCE,
                        "Force on the crank pin along the crank, positive towards the shaft.",
                        e -> a -> -Vec2.polar(1, a).dot(e.loads(a).onCrankPin())),
                force("crankPinLoad", "Whole force on the crank pin.", l -> l.onCrankPin()
                                .length())
                        .detail(),
                force("bearingLoad", "Whole force of one throw on the main bearings.", l -> l.onBearing()
                        .length()),
                of(
                        "reversalSpeed",
                        Measure.SHAFT_SPEED,
                        "Crank speed at which the load on the piston pin reverses at this angle; absent if none does.",
                        e -> new ReversalSpeed(e.cylinder())));
    }

    private static List<EngineSeries> torques() {
        return List.of(
                summed(
                        "torque",
                        "Turning moment of all cylinders, positive with the rotation.",
                        e -> a -> e.loads(a).torque()),
                summed(
                        "twoTerm.torque",
                        "Turning moment with the two-term acceleration.",
                        e -> a -> e.cylinder().twoTermLoads(a, e.speed()).torque()),
                of(
                                "cylinderTorque",
                                Measure.TORQUE,
                                "Turning moment of the first cylinder alone.",
                                e -> a -> e.loads(a).torque())
                        .detail(),
                summed(
                                "gasTorque",
                                "The part of the turning moment due to gas pressure.",
                                e -> a -> e.cylinder().gasForce(a)
                                        * e.cylinder().geometry().velocity(a))
                        .detail(),
                summed(
                                "inertiaTorque",
                                "The part of the turning moment due to the inertia of pistons and rods.",
                                e -> a -> e.loads(a).torque()
                                        - e.cylinder().loads(a, 0).torque())
                        .detail(),
                of(
                                "correctionCouple",
                                Measure.TORQUE,
                                "Couple, with the rotation, that makes two masses at the pins act as the true rod.",
                                e -> a -> e.cylinder().correctionCouple(a, e.speed()))
                        .detail());
    }

    /** A series of the first cylinder. */
    private static EngineSeries of(String name, Measure measure, String meaning, Function<Engine, Signal> signal) {
        return new EngineSeries(ResultKey.series(name, measure, meaning), engine -> engine.alone(signal.apply(engine)));
    }

    /** A torque of one cylinder, summed over all. */
    private static EngineSeries summed(String name, String meaning, Function<Engine, DoubleUnaryOperator> each) {
        return new EngineSeries(
                ResultKey.series(name, Measure.TORQUE, meaning), engine -> engine.summed(each.apply(engine)));
    }

    /** A derivative of this order with respect to crank angle, turned into one with respect to time. */
    private static EngineSeries rate(
            String name, Measure measure, String meaning, int order, Function<SliderCrank, Signal> perRadian) {
        return of(name, measure, meaning, engine -> {
            Signal signal = perRadian.apply(engine.cylinder().geometry());
            double factor = Math.pow(engine.speed(), order);
            return angle -> factor * signal.at(angle);
        });
    }

    private static EngineSeries force(String name, String meaning, ToDoubleFunction<Cylinder.Loads> part) {
        return of(name, Measure.FORCE, meaning, engine -> angle -> part.applyAsDouble(engine.loads(angle)));
    }

    private EngineSeries detail() {
        return new EngineSeries(key.detail(), signal);
    }

    private EngineSeries shownIn(String unit) {
        return new EngineSeries(key.shownIn(unit), signal);
    }
}
