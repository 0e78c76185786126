package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** The {@code gyroscope twoWheeler} model: the heel of a motorcycle in a bend. */
public final class TwoWheelerKind {
    static final Property<Double> HEEL = Property.number(
            "heel", Measure.ANGLE, Range.open(0, Math.PI / 2), "Lean from the vertical, into the bend.");
    static final ElementSchema SCHEMA = ElementSchema.of(
                    "gyroscope", "A motorcycle in a level bend. Give two of speed, radius and heel.")
            .named()
            .properties(Vehicle.PROPERTIES)
            .properties(HEEL)
            .build();

    static final ResultKey LEAN = ResultKey.number("heel", Measure.ANGLE, "Lean from the vertical, into the bend.");
    static final ResultKey PLAIN_LEAN =
            ResultKey.number("plainHeel", Measure.ANGLE, "The lean there would be with no gyroscopic couple.");
    static final ResultKey CURVE = ResultKey.series("curve.heel", Measure.ANGLE, "The lean against speed.")
            .detail();
    static final ResultKey PLAIN_CURVE = ResultKey.series(
                    "curve.plainHeel", Measure.ANGLE, "The lean against speed, with no gyroscopic couple.")
            .detail();

    private static final String METHOD = """
            Rider and machine are one rigid body on thin wheels, which spin at road speed over wheel radius. The \
            engine's shaft is parallel to the axles. The moment of the weight about the road balances the centrifugal \
            couple and the gyroscopic couple of spin, both of which fall with the cosine of the heel.""";
    private static final String TEMPLATE = """
            gyroscope twoWheeler Roadster {
              mass = 280 kg, height = 0.6 m
              wheelRadius = 0.31 m, wheelInertia = 0.9 kg*m^2
              speed = 70 km/h, radius = 60 m
            }
            """;

    public static final MachineKind KIND = new MachineKind(
            SCHEMA,
            "twoWheeler",
            Common.keys(List.of(
                    List.of(LEAN, PLAIN_LEAN, Vehicle.SPEED_FOUND, Vehicle.RADIUS_FOUND),
                    List.of(
                            Vehicle.GYROSCOPIC,
                            Vehicle.CENTRIFUGAL,
                            Vehicle.EFFECT,
                            Vehicle.INPUT,
                            CURVE,
                            PLAIN_CURVE))),
            List.of(),
            METHOD,
            TEMPLATE,
            model -> new TwoWheelerAnalysis(model).run());

    private TwoWheelerKind() {}
}
