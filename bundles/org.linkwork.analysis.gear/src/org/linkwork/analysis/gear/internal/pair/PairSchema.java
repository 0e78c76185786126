package org.linkwork.analysis.gear.internal.pair;

import org.linkwork.analysis.gear.internal.mesh.Teeth;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Property;

/** What every pair of gears has: two members, of which either may be given a speed and a load. */
final class PairSchema {
    static final Property<Integer> TEETH =
            Property.count("teeth", 3, Teeth.MOST, "The number of teeth.").required();
    static final Property<Double> SPEED = Property.number(
            "speed",
            Measure.ANGULAR_SPEED,
            "The gear's speed, counter-clockwise positive. Give it for one of the two.");
    static final Property<Double> TORQUE = Property.positive(
            "torque", Measure.TORQUE, "The magnitude of the torque it carries. Give it for one of the two.");
    static final Property<Double> POWER =
            Property.positive("power", Measure.POWER, "The power it carries, in place of the torque.");
    static final Property<Double> FACE_WIDTH =
            Property.positive("faceWidth", Measure.LENGTH, "The width of the teeth.");

    private PairSchema() {}

    static ElementSchema member(String kind, String meaning, Property<?>... own) {
        return ElementSchema.of(kind, meaning)
                .properties(own)
                .properties(SPEED, TORQUE, POWER)
                .single()
                .build();
    }

    static Element required(Element model, ElementSchema member) {
        return model.child(member).orElseThrow(() -> Codes.TOO_LITTLE_DATA
                .at(model.site(), "the pair has no " + member.kind())
                .withHint("add one, as in: " + member.kind() + " { "
                        + member.properties().get(0).name() + " = … }")
                .fault());
    }
}
