package org.linkwork.analysis.engine.internal.flywheel;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.engine.internal.ShopUnits;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;

/** The results of a flywheel. */
final class FlywheelResults {
    private static final List<ResultKey> KEYS = new ArrayList<>();

    static final ResultKey INPUT = series("input", Measure.ANGLE, "Angle of the shaft, or of a press's crank.");
    static final ResultKey TORQUE = series("torque", Measure.TORQUE, "Driving torque.");
    static final ResultKey LOAD = series("load", Measure.TORQUE, "Resisting torque.");
    static final ResultKey ENERGY = series("energy", Measure.ENERGY, "Kinetic energy above its least value.");
    static final ResultKey OMEGA = series("omega", Measure.SHAFT_SPEED, "Speed of the shaft.");
    static final ResultKey ALPHA = series("alpha", Measure.ANGULAR_ACCELERATION, "Acceleration of the shaft.");

    static final ResultKey CYCLE = number("cycle", Measure.ANGLE, "Angle after which the torques repeat.");
    static final ResultKey MEAN_TORQUE = number("meanTorque", Measure.TORQUE, "Mean torque over the cycle.");
    static final ResultKey WORK = number("work", Measure.ENERGY, "Work of one cycle, or of one cut of a press.");
    static final ResultKey POWER = number("power", ShopUnits.POWER, "Mean power.");
    static final ResultKey PERIOD = number("period", Measure.TIME, "Time from one cut of a press to the next.");
    static final ResultKey ENERGY_FLUCTUATION =
            number("energyFluctuation", Measure.ENERGY, "Greatest kinetic energy less the least.");
    static final ResultKey ENERGY_COEFFICIENT =
            number("energyCoefficient", Measure.NUMBER, "Fluctuation of energy over the work of a cycle.");
    static final ResultKey FASTEST_AT =
            number("fastestAt", Measure.ANGLE, "First angle at which the speed is greatest.");
    static final ResultKey SLOWEST_AT = number("slowestAt", Measure.ANGLE, "First angle at which the speed is least.");

    static final ResultKey SPEED =
            number("speed", Measure.SHAFT_SPEED, "Mean speed of the shaft: halfway from least to greatest.");
    static final ResultKey MAX_SPEED = number("maxSpeed", Measure.SHAFT_SPEED, "Greatest speed of the shaft.");
    static final ResultKey MIN_SPEED = number("minSpeed", Measure.SHAFT_SPEED, "Least speed of the shaft.");
    static final ResultKey SPEED_FLUCTUATION =
            number("speedFluctuation", Measure.FRACTION, "Greatest speed less the least, over the mean.");
    static final ResultKey WHEEL_SPEED = number("wheelSpeed", Measure.SHAFT_SPEED, "Mean speed of a geared wheel.");
    static final ResultKey INERTIA =
            number("inertia", Measure.INERTIA, "Moment of inertia of the wheel about its own axis.");
    static final ResultKey KINETIC_ENERGY =
            number("kineticEnergy", Measure.ENERGY, "Kinetic energy of all rotating parts at mean speed.");
    static final ResultKey MASS = number("mass", Measure.MASS, "Mass of the wheel, or of its rim when it has one.");
    static final ResultKey GYRATION =
            number("gyration", Measure.LENGTH, "Radius of gyration of the wheel, or of its rim when it has one.");
    static final ResultKey RIM_SPEED =
            number("rimSpeed", Measure.RUNNING_SPEED, "Mean speed at the radius of gyration.");
    static final ResultKey DIAMETER =
            number("diameter", Measure.LENGTH, "Mean diameter of a rim, outer diameter of a disc.");
    static final ResultKey THICKNESS =
            number("thickness", Measure.LENGTH, "Radial thickness of a rim, axial thickness of a disc.");
    static final ResultKey WIDTH = number("width", Measure.LENGTH, "Axial width of a rim.");
    static final ResultKey STRESS = number("stress", Measure.STRESS, "Greatest hoop stress at mean speed.");
    static final ResultKey MAX_STRESS =
            number("maxStress", Measure.STRESS, "Greatest hoop stress at the greatest speed.");

    private FlywheelResults() {}

    static List<ResultKey> all() {
        return List.copyOf(KEYS);
    }

    private static ResultKey series(String name, Measure measure, String meaning) {
        return listed(ResultKey.series(name, measure, meaning));
    }

    private static ResultKey number(String name, Measure measure, String meaning) {
        return listed(ResultKey.number(name, measure, meaning));
    }

    private static ResultKey listed(ResultKey key) {
        KEYS.add(key);
        return key;
    }
}
