package org.linkwork.analysis.rotor.internal.balance;

import java.util.List;
import java.util.stream.Stream;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/**
 * One piston and the crank that drives it, with the engine's own values filled in.
 *
 * @param rod length between centres; infinite when not given, which leaves primary forces only
 */
record Cylinder(
        Element source, double z, double angle, double crank, double rod, double reciprocating, double revolving) {
    static final Property<Double> CRANK = Property.positive("crank", Measure.LENGTH, "Crank radius.");
    static final Property<Double> STROKE = Property.positive("stroke", Measure.LENGTH, "Stroke, in place of crank.");
    static final Property<Double> ROD = Property.positive("rod", Measure.LENGTH, "Connecting rod, between centres.")
            .otherwise("secondary forces are left out");
    static final Property<Double> RECIPROCATING =
            Property.notNegative("reciprocating", Measure.MASS, "Reciprocating mass of one cylinder.");
    static final Property<Double> REVOLVING = Property.notNegative(
                    "revolving", Measure.MASS, "Revolving mass of one cylinder, at crank radius.")
            .orElse(0.0, "0 kg");
    static final Property<Double> BANK = Property.number(
                    "bank", Measure.ANGLE, "Lean of the cylinder's axis, counter-clockwise from upright.")
            .orElse(0.0, "0 deg");
    static final Property<Double> FRACTION = Property.number(
            "fraction",
            Measure.FRACTION,
            Range.closed(0, 1),
            "Part of the reciprocating mass that is balanced, beside all the revolving mass.");
    /** What an engine gives for all its cylinders, and a cylinder may give for itself. */
    static final List<Property<?>> SHARED = List.of(CRANK, STROKE, RECIPROCATING, REVOLVING);

    static List<Cylinder> readAll(Element engine, ElementSchema schema) {
        Givens.atMost(1, engine, CRANK, STROKE);
        List<Element> cylinders = Common.some(engine, schema);
        Common.refuseOverridden(engine, cylinders, CRANK, STROKE);
        Stream.of(ROD, RECIPROCATING, REVOLVING).forEach(shared -> Common.refuseOverridden(engine, cylinders, shared));
        return cylinders.stream().map(cylinder -> read(engine, cylinder)).toList();
    }

    private static Cylinder read(Element engine, Element cylinder) {
        Element sized = cylinder.has(CRANK) || cylinder.has(STROKE) ? cylinder : engine;
        Givens.exactlyOne(sized, CRANK, STROKE);
        double crank = sized.find(CRANK).orElseGet(() -> sized.get(STROKE) / 2);
        Element rodded = cylinder.has(ROD) ? cylinder : engine;
        double rod = rodded.find(ROD).orElse(Double.POSITIVE_INFINITY);
        if (rod <= crank) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(rodded.site(ROD), "the rod must be longer than the crank, " + Measure.LENGTH.format(crank))
                    .fault();
        }
        return new Cylinder(
                cylinder,
                cylinder.get(Unbalance.Z),
                cylinder.get(Unbalance.ANGLE),
                crank,
                rod,
                (cylinder.has(RECIPROCATING) ? cylinder : engine).get(RECIPROCATING),
                (cylinder.has(REVOLVING) ? cylinder : engine).get(REVOLVING));
    }

    double bank() {
        return source.get(BANK);
    }

    boolean sharesCrankWith(Cylinder other) {
        return Common.same(z, other.z) && Math.abs(Angles.signed(angle - other.angle)) < Common.NOISE;
    }

    /** A mass on the crank pin. */
    Unbalance atPin(double mass) {
        return new Unbalance(source, Vec2.polar(mass * crank, angle), z, crank);
    }
}
