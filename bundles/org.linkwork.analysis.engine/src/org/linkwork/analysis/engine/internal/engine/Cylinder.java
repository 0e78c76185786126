package org.linkwork.analysis.engine.internal.engine;

import java.util.List;
import java.util.stream.Stream;
import org.linkwork.analysis.engine.internal.Cycles;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.value.Periods;
import org.linkwork.core.value.Range;

/** One piston, rod and crank throw, solved by d'Alembert's principle in the axes of {@link SliderCrank}. */
final class Cylinder {
    private final SliderCrank geometry;
    private final Gas gas;
    private final Domain domain;
    private final double coverArea;
    private final double crankSideArea;
    private final double workingArea;
    private final double reciprocating;
    private final double revolving;
    private final double friction;
    private final double rodMass;
    private final double rodShare;
    private final double rodInertia;
    private final Vec2 gravity;

    /**
     * The forces at one crank angle.
     *
     * @param onPiston the rod's force on the piston
     * @param onCrankPin the rod's force on the crank pin
     * @param onBearing the throw's force on the main bearings
     */
    record Loads(Vec2 onPiston, Vec2 onCrankPin, Vec2 onBearing, double rodForce, double torque) {}

    Cylinder(Element model) {
        geometry = geometry(model);
        gas = Gas.of(model, geometry);
        domain = Cycles.domain(gas.cycle(), breaks(gas));
        boolean hasGas = model.has(EngineSchema.PRESSURE)
                || model.has(EngineSchema.BACK_PRESSURE)
                || model.child(EngineSchema.CYCLE).isPresent();
        double bore = hasGas || model.has(EngineSchema.BORE) ? model.get(EngineSchema.BORE) : 0;
        double pistonRod = model.get(EngineSchema.PISTON_ROD);
        if (pistonRod > 0 && pistonRod >= model.get(EngineSchema.BORE)) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(model.site(EngineSchema.PISTON_ROD), "the piston rod must be thinner than the bore")
                    .fault();
        }
        coverArea = Math.PI * bore * bore / 4;
        crankSideArea = coverArea - Math.PI * pistonRod * pistonRod / 4;
        workingArea = coverArea + (model.get(EngineSchema.ACTING) == EngineSchema.Acting.DOUBLE ? crankSideArea : 0);
        reciprocating = model.get(EngineSchema.RECIPROCATING);
        revolving = model.get(EngineSchema.REVOLVING);
        friction = model.get(EngineSchema.FRICTION);
        rodMass = model.get(EngineSchema.ROD_MASS);
        rodShare = rodShare(model);
        rodInertia = model.find(EngineSchema.ROD_INERTIA).orElse(twoMassInertia());
        gravity = new Vec2(0, -model.get(Gravity.OR_NONE))
                .rotated(-model.get(EngineSchema.LAYOUT).direction());
    }

    SliderCrank geometry() {
        return geometry;
    }

    Gas gas() {
        return gas;
    }

    /** The cycle, broken at the dead centres and where a pressure jumps or has a corner. */
    Domain domain() {
        return domain;
    }

    private static List<Double> breaks(Gas gas) {
        List<Double> deadCentres = Cycles.evenly(Math.round(gas.cycle() / Math.PI), gas.cycle());
        return Stream.of(deadCentres, gas.cover().breaks(), gas.crankSide().breaks())
                .flatMap(List::stream)
                .toList();
    }

    /** 0 when no bore is given. */
    double sweptVolume() {
        return coverArea * 2 * geometry.crank();
    }

    /** Swept by both sides of the piston when it is double acting. */
    double workingVolume() {
        return workingArea * 2 * geometry.crank();
    }

    /** Towards the shaft. */
    double gasForce(double angle) {
        return gas.cover().at(angle) * coverArea - gas.crankSide().at(angle) * crankSideArea;
    }

    /** Of the reciprocating mass, towards the shaft. */
    double inertiaForce(double angle, double speed) {
        return -reciprocating * speed * speed * geometry.acceleration(angle);
    }

    /** What the rod's inertia couple exceeds that of two masses at its pins by, in the direction of rotation. */
    double correctionCouple(double angle, double speed) {
        return (rodInertia - twoMassInertia()) * speed * speed * geometry.obliquityAcceleration(angle);
    }

    Loads loads(double angle, double speed) {
        return loads(angle, speed, geometry.acceleration(angle));
    }

    Loads twoTermLoads(double angle, double speed) {
        return loads(angle, speed, geometry.twoTermAcceleration(angle));
    }

    private Loads loads(double angle, double speed, double accelerationPerRadian) {
        double squared = speed * speed;
        double acceleration = squared * accelerationPerRadian;
        double drag = Periods.phase(angle, Angles.TURN) < Math.PI ? friction : -friction;
        double effort = gasForce(angle) - reciprocating * (gravity.x() + acceleration) - drag;

        Vec2 pin = geometry.crankPin(angle);
        Vec2 rod = geometry.pistonPin(angle).minus(pin);
        Vec2 pinAcceleration = pin.times(-squared);
        Vec2 centreAcceleration = pinAcceleration.towards(new Vec2(-acceleration, 0), rodShare);
        Vec2 rodLoad = gravity.minus(centreAcceleration).times(rodMass);
        // Moments on the rod about the crank pin give the force across the cylinder.
        double moment = rodShare * rod.cross(rodLoad) + rodInertia * squared * geometry.obliquityAcceleration(angle);
        Vec2 onPiston = new Vec2(effort, (moment + rod.y() * effort) / rod.x());
        Vec2 onPin = rodLoad.minus(onPiston);
        Vec2 onBearing = onPin.plus(gravity.minus(pinAcceleration).times(revolving));
        return new Loads(onPiston, onPin, onBearing, onPiston.dot(rod.unit()), pin.cross(onBearing));
    }

    private double twoMassInertia() {
        return rodMass * rodShare * (1 - rodShare) * geometry.rod() * geometry.rod();
    }

    private static SliderCrank geometry(Element model) {
        Givens.exactlyOne(model, EngineSchema.STROKE, EngineSchema.CRANK);
        double crank = model.find(EngineSchema.CRANK).orElseGet(() -> model.get(EngineSchema.STROKE) / 2);
        double rod = model.get(EngineSchema.ROD);
        if (rod <= crank) {
            String message = "a rod of " + Measure.LENGTH.format(rod) + " cannot follow a crank of "
                    + Measure.LENGTH.format(crank) + " round";
            throw Codes.IMPOSSIBLE_DATA
                    .at(model.site(EngineSchema.ROD), message)
                    .withHint("make the rod longer than the crank")
                    .fault();
        }
        return new SliderCrank(crank, rod);
    }

    /** How far the rod's mass centre lies from the big end, as a fraction of its length. */
    private static double rodShare(Element model) {
        if (!model.has(EngineSchema.ROD_MASS)) {
            Givens.none(model, "without 'rodMass'", EngineSchema.ROD_CENTRE, EngineSchema.ROD_INERTIA);
            return 0;
        }
        double rod = model.get(EngineSchema.ROD);
        Site site = model.site(EngineSchema.ROD_CENTRE);
        return Range.closed(0, rod).require(model.get(EngineSchema.ROD_CENTRE), Measure.LENGTH, site) / rod;
    }
}
