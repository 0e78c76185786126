package org.linkwork.analysis.linkage.internal.schema;

import org.linkwork.core.geometry.Vec3;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Head;
import org.linkwork.core.schema.Property;
import org.linkwork.core.schema.References;
import org.linkwork.core.value.ValueType;

/** The element for a pair in space. */
public final class JointSchema {
    /** The lower pairs, and Hooke's cross. */
    public enum Kind {
        TURNING(1),
        SLIDING(1),
        SCREW(1),
        CYLINDRICAL(2),
        UNIVERSAL(2),
        SPHERICAL(3),
        PLANAR(3);

        private final int freedoms;

        Kind(int freedoms) {
            this.freedoms = freedoms;
        }

        public int freedoms() {
            return freedoms;
        }
    }

    public static final Property<Vec3> AT = Property.of(
                    "at", new ValueType.Spatial(Measure.LENGTH), "The pair's centre, or a point of its axis, as drawn.")
            .required();
    public static final Property<Vec3> AXIS = Property.of(
                    "axis",
                    new ValueType.Spatial(Measure.NUMBER),
                    "Direction of the axis; for a planar pair, of its normal.")
            .orElse(new Vec3(0, 0, 1), "(0, 0, 1)");
    public static final Property<Vec3> CROSS_AXIS = Property.of(
            "crossAxis",
            new ValueType.Spatial(Measure.NUMBER),
            "For a universal joint: the arm of the cross held by the second link.");
    public static final Property<Double> LEAD =
            Property.number("lead", Measure.LENGTH, "For a screw: advance in one turn, positive when right-handed.");

    public static final ElementSchema JOINT = ElementSchema.of(
                    "joint",
                    "A pair in space between two links. A mechanism with joints gets its mobility, but no motion.")
            .head(Head.Word.of(Kind.class))
            .arguments(References.between(2, 2, "link", References.FRAME))
            .at(AT)
            .properties(AXIS, CROSS_AXIS, LEAD)
            .build();

    private JointSchema() {}
}
