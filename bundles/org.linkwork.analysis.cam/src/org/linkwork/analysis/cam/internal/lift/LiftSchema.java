package org.linkwork.analysis.cam.internal.lift;

import java.util.List;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Head;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** The elements of a lift program, and its diagnostics. */
public final class LiftSchema {
    public static final Property<Quantity> OVER = Property.either(
                    "over", Measure.ANGLE, Measure.TIME, "The cam angle, or the time, that the segment takes.")
            .otherwise("the rest of the turn");
    public static final Property<Quantity> RISE_LIFT = Property.either(
                    "lift", Measure.LENGTH, Measure.ANGLE, "How far the follower rises; an angle when it swings.")
            .required();
    public static final Property<Quantity> FALL_LIFT = Property.either(
                    "lift", Measure.LENGTH, Measure.ANGLE, "How far the follower falls; an angle when it swings.")
            .otherwise("all the way");
    public static final Property<Double> ACCELERATING = Property.number(
                    "accelerating",
                    Measure.FRACTION,
                    Range.closed(0.001, 0.999),
                    "The share of a parabolic segment in which the follower gathers speed.")
            .orElse(0.5, "50 %");

    public static final ElementSchema RISE = ElementSchema.of("rise", "The follower moves away from the cam by a law.")
            .head(Head.Word.of(LiftLaw.class))
            .properties(RISE_LIFT, OVER, ACCELERATING)
            .build();
    public static final ElementSchema DWELL = ElementSchema.of("dwell", "The follower stands still.")
            .properties(OVER)
            .build();
    public static final ElementSchema FALL = ElementSchema.of("fall", "The follower comes back by a law.")
            .head(Head.Word.of(LiftLaw.class))
            .properties(FALL_LIFT, OVER, ACCELERATING)
            .build();
    public static final List<ElementSchema> SEGMENTS = List.of(RISE, DWELL, FALL);

    public static final Code TURN_NOT_FILLED =
            Code.error("turn-not-filled", "A cam's segments take more or less than one turn.");
    public static final Code LIFT_NOT_CLOSED =
            Code.error("lift-not-closed", "A cam's follower falls below its start, or does not come back to it.");
    public static final List<Code> CODES = List.of(TURN_NOT_FILLED, LIFT_NOT_CLOSED);

    private LiftSchema() {}
}
