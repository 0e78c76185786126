package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** The {@code gyroscope fourWheeler} model: wheel loads of a car or rail vehicle in a bend. */
public final class FourWheelerKind {
    /** How the engine's shaft lies. */
    enum EngineAxis {
        TRANSVERSE,
        LONGITUDINAL
    }

    static final Property<Double> TRACK = Property.positive(
                    "track", Measure.LENGTH, "Distance between the wheels of an axle.")
            .required();
    static final Property<Double> FRONT_SHARE = Property.number(
                    "frontShare", Measure.FRACTION, Range.open(0, 1), "Part of the weight on the front axle.")
            .orElse(0.5, "50 %");
    static final Property<Double> BANK = Property.number(
                    "bank", Measure.ANGLE, Range.open(-Math.PI / 2, Math.PI / 2), "Slope of the road, outer edge up.")
            .orElse(0.0, "0 deg");
    static final Property<EngineAxis> ENGINE_AXIS = Property.choice(
                    "engineAxis",
                    EngineAxis.class,
                    "How the engine lies. Lengthwise, a positive ratio is clockwise as seen from behind.")
            .orElse(EngineAxis.TRANSVERSE, "transverse");
    static final Property<Double> WHEELBASE =
            Property.positive("wheelbase", Measure.LENGTH, "Distance between the axles, for a longitudinal engine.");
    static final Property<Hand> TOWARDS =
            Property.choice("towards", Hand.class, "Which way the road bends, for a longitudinal engine.");
    static final ElementSchema SCHEMA = ElementSchema.of(
                    "gyroscope", "A car in a bend. Leave out speed or radius to find where a wheel lifts.")
            .named()
            .properties(Vehicle.PROPERTIES)
            .properties(TRACK, FRONT_SHARE, BANK, ENGINE_AXIS, WHEELBASE, TOWARDS)
            .build();

    static final List<String> WHEELS = List.of("outer.front", "outer.rear", "inner.front", "inner.rear");
    static final List<ResultKey> LOADS = WHEELS.stream()
            .map(wheel -> ResultKey.number(
                    wheel, Measure.FORCE, "Normal force of the road on the " + wheel.replace('.', ' ') + " wheel."))
            .toList();
    static final List<ResultKey> CURVES = WHEELS.stream()
            .map(wheel -> ResultKey.series(
                            "curve." + wheel,
                            Measure.FORCE,
                            "Load on the " + wheel.replace('.', ' ') + " wheel against speed.")
                    .detail())
            .toList();
    static final ResultKey PITCHING = ResultKey.number(
            "pitching.couple", Measure.TORQUE, "Gyroscopic couple of a longitudinal engine, positive nose up.");
    static final ResultKey LIFT_SPEED =
            ResultKey.number("lift.speed", Measure.RUNNING_SPEED, "Speed at which the first wheel lifts in this bend.");
    static final ResultKey OVERTURNING = ResultKey.number(
            "overturning.speed",
            Measure.RUNNING_SPEED,
            "Speed at which both inner wheels carry nothing and the vehicle overturns.");
    static final ResultKey LIFT_RADIUS =
            ResultKey.number("lift.radius", Measure.LENGTH, "Radius at which a wheel lifts at this speed.");
    static final Code WHEEL_LIFTS =
            Code.warning("wheel-lifts", "The road would have to pull a vehicle's wheel down to keep it there.");

    private static final String METHOD = """
            The vehicle is rigid, does not skid, and its mass centre is midway across the track. All wheels spin at \
            road speed over wheel radius. The centrifugal and gyroscopic couples move load from the inner wheels to \
            the outer, shared equally by the two axles. A longitudinal engine moves load between the axles instead.

            Every couple grows as speed squared over radius, which gives the speed and the radius at which the first \
            wheel carries nothing. Beyond that the loads shown are not real: a negative one is a wheel in the air. \
            It overturns when the two inner wheels together carry nothing, which is later if the axles are loaded unequally.""";
    private static final String TEMPLATE = """
            gyroscope fourWheeler Van {
              mass = 1800 kg, height = 0.7 m, track = 1.6 m
              wheelRadius = 0.33 m, wheelInertia = 1.5 kg*m^2
              speed = 60 km/h, radius = 50 m
            }
            """;

    public static final MachineKind KIND = new MachineKind(
            SCHEMA,
            "fourWheeler",
            Common.keys(List.of(
                    List.of(Vehicle.SPEED_FOUND, Vehicle.RADIUS_FOUND, Vehicle.GYROSCOPIC, Vehicle.CENTRIFUGAL),
                    List.of(PITCHING, Vehicle.EFFECT, OVERTURNING, LIFT_SPEED, LIFT_RADIUS, Vehicle.INPUT),
                    LOADS,
                    CURVES)),
            List.of(WHEEL_LIFTS),
            METHOD,
            TEMPLATE,
            model -> new FourWheelerAnalysis(model).run());

    private FourWheelerKind() {}
}
