package org.linkwork.analysis.drive.internal.face;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.linkwork.analysis.drive.internal.Duty;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** Single-plate and multi-plate clutches. */
public final class PlateClutch {
    static final Property<Double> OUTER =
            Property.positive("outerRadius", Measure.LENGTH, "Outer radius of the faces.");
    static final Property<Double> INNER =
            Property.positive("innerRadius", Measure.LENGTH, "Inner radius of the faces.");
    static final Property<Double> RATIO =
            Property.number("radiusRatio", Measure.NUMBER, Range.above(1), "Outer over inner radius.");
    static final Property<Integer> PAIRS = Property.count(
                    "pairs", 1, 100, "Pairs of rubbing faces: 2 for a single plate lined on both sides.")
            .orElse(2, "2, or as many as the torque needs");

    private static final ResultKey PAIRS_RESULT =
            ResultKey.number("pairs", Measure.NUMBER, "Pairs of faces, given or found.");
    /** The search for an outer radius ends at this many times the inner one. */
    private static final double WIDEST = 100;

    private PlateClutch() {}

    public static MachineKind kind() {
        return new MachineKind(
                ElementSchema.of("clutch", "A clutch of one or many flat plates.")
                        .named()
                        .properties(OUTER, INNER, RATIO, PAIRS)
                        .properties(Clutch.PROPERTIES)
                        .build(),
                "plate",
                Clutch.keys(PAIRS_RESULT),
                List.of(),
                """
                With two of the radii and their ratio, any one of `force`, `pressure`, `torque` and `power` gives the rest. \
                Give both a clamping (`force` or `pressure`) and a duty (`torque` or `power`) to size the clutch: from \
                `radiusRatio` or `innerRadius` alone it finds the radii, and from both radii the number of pairs, \
                rounded up. The torque reported is the one at which it slips: n mu W r for n pairs, with r = (R + Ri) / 2 \
                under uniform wear and 2 (R^3 - Ri^3) / 3 (R^2 - Ri^2) under uniform pressure. Splines have no friction.""",
                """
                clutch plate Car {
                  outerRadius = 120 mm, innerRadius = 80 mm, friction = 0.3
                  force = 3 kN, speed = 3000 rpm
                }
                """,
                PlateClutch::analyze);
    }

    private static Report analyze(Element model) {
        Clutch clutch = Clutch.isSized(model) ? sized(model) : rated(model);
        return clutch.report()
                .put(PAIRS_RESULT, clutch.pairs())
                .add(Figure.still(
                        "sketch", "Section through the plates", Figure.Use.MAIN, () -> FaceSketch.plates(clutch)))
                .build();
    }

    private static Clutch rated(Element model) {
        Givens.exactlyOne(model, Clutch.FORCE, Face.PRESSURE, Duty.TORQUE, Duty.POWER);
        return new Clutch(model, face(model), model.get(PAIRS));
    }

    private static Clutch sized(Element model) {
        double torque = Duty.torque(model);
        if (model.has(OUTER) || Givens.atMost(2, model, OUTER, INNER, RATIO).size() != 1) {
            Face face = face(model);
            if (model.has(PAIRS)) {
                Givens.atMost(2, model, Clutch.FORCE, Face.PRESSURE, Duty.TORQUE, Duty.POWER, PAIRS);
            }
            return new Clutch(model, face, Sizing.roundUp(torque / new Clutch(model, face, 1).torque()));
        }
        if (model.has(RATIO)) {
            // Torque grows as the size under a given force, and as its cube under a given pressure.
            double share = torque / between(model, 1, model.get(RATIO)).torque();
            double inner = model.has(Clutch.FORCE) ? share : Math.cbrt(share);
            return between(model, inner, inner * model.get(RATIO));
        }
        double inner = model.get(INNER);
        DoubleUnaryOperator capacity = outer -> between(model, inner, outer).torque();
        if (torque <= capacity.applyAsDouble(inner) || torque > capacity.applyAsDouble(WIDEST * inner)) {
            throw Sizing.impossible(
                    model,
                    INNER,
                    "no face with this inner radius slips at " + Measure.TORQUE.format(torque),
                    "change 'innerRadius', or give 'radiusRatio' in its place");
        }
        return between(model, inner, Sizing.solve(capacity, torque, inner, WIDEST * inner));
    }

    private static Clutch between(Element model, double inner, double outer) {
        return new Clutch(model, new Face(inner, outer, Face.FLAT), model.get(PAIRS));
    }

    private static Face face(Element model) {
        Givens.exactly(2, model, OUTER, INNER, RATIO);
        double inner = model.find(INNER).orElseGet(() -> model.get(OUTER) / model.get(RATIO));
        double outer = model.find(OUTER).orElseGet(() -> inner * model.get(RATIO));
        if (outer <= inner) {
            throw Sizing.impossible(
                    model, INNER, "'innerRadius' must be less than 'outerRadius'", "the face lies between them");
        }
        return new Face(inner, outer, Face.FLAT);
    }
}
