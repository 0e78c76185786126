package org.linkwork.dsl.internal.scope;

import java.util.List;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.ValueType;

/** What the braces of a {@code place} take. */
public final class Placements {
    /** The one kind of model that can be placed, and placed in. */
    public static final String KIND = "mechanism";

    /** The kinds of element that a pin of a copy can be joined to. */
    public static final List<String> PARTNERS = List.of("ground", "pin", "point");

    public static final Property<Vec2> OFFSET = Property.pair(
                    "offset", Measure.LENGTH, "Where the placed linkage's origin goes.")
            .otherwise("so that its first joined ground pivot meets its partner, or else (0, 0)");
    public static final Property<Double> ANGLE = Property.number(
                    "angle", Measure.ANGLE, "How far it is turned about its origin.")
            .orElse(0.0, "0 deg");
    public static final Property<Boolean> MIRROR =
            Property.flag("mirror", "Whether left and right are swapped, before it is turned.");
    public static final Property<Boolean> DRIVEN = Property.of(
                    "driven", new ValueType.Truth(), "Whether it keeps its own drives.")
            .orElse(true, "true");
    public static final Property<List<String>> OMIT = Property.of(
                    "omit",
                    new ValueType.ListOf<>(new ValueType.Reference(List.of("link", "pin", "ground", "point"))),
                    "Elements to leave out, together with all that refers to them.")
            .orElse(List.of(), "none");

    public static final ElementSchema SCHEMA = ElementSchema.of("place", "A copy of another linkage in this one.")
            .properties(OFFSET, ANGLE, MIRROR, DRIVEN, OMIT)
            .build();

    private Placements() {}
}
