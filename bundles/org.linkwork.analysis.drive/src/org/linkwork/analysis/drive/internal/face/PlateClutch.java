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
    /** The least ratio of the radii that is searched. */
    private static final double NARROWEST = 1.0001;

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
                `radiusRatio` or one radius alone it finds the radii (the narrower face, should two serve), and from both \
                radii the number of pairs, \
                rounded up. A `force` with a `pressure` fixes the area, and one radius, their ratio or a duty then gives the \
                radii. The torque reported is the one at which it slips: n mu W r for n pairs, with r = (R + Ri) / 2 \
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
        Clutch clutch = clutch(model);
        return clutch.report()
                .put(PAIRS_RESULT, clutch.pairs())
                .add(Figure.still(
                        "sketch", "Section through the plates", Figure.Use.MAIN, () -> FaceSketch.plates(clutch)))
                .build();
    }

    private static Clutch clutch(Element model) {
        if (model.has(Clutch.FORCE) && model.has(Face.PRESSURE)) {
            return ofArea(model);
        }
        return Clutch.isSized(model) ? sized(model) : rated(model);
    }

    /** A force and a pressure fix the area of a face, and one more value fixes its shape: the narrower, if two serve. */
    private static Clutch ofArea(Element model) {
        Property<?> given = Givens.exactlyOne(model, OUTER, INNER, RATIO, Duty.TORQUE, Duty.POWER);
        if (given == RATIO) {
            return ofArea(model, model.get(RATIO));
        }
        boolean isRadius = given == OUTER || given == INNER;
        double target = isRadius ? model.get(given == OUTER ? OUTER : INNER) : Duty.torque(model);
        DoubleUnaryOperator measure = ratio -> {
            Clutch trial = ofArea(model, ratio);
            double radius = given == OUTER ? trial.face().outer() : trial.face().inner();
            return isRadius ? radius : trial.torque();
        };
        // Each falls as the face widens; but a worn face's outer radius is least at a ratio of 2, and its torque at 3.
        double turning = isRadius ? 2 : 3;
        double widest = given != INNER && model.get(Clutch.THEORY) == Theory.UNIFORM_WEAR ? turning : WIDEST;
        if (Sizing.exceeds(measure.applyAsDouble(widest), target) || target > measure.applyAsDouble(NARROWEST)) {
            throw Sizing.impossible(
                    model,
                    given,
                    "no face with this '" + given.name() + "' takes this force at this pressure",
                    "drop 'force' or 'pressure', or change one");
        }
        return ofArea(model, Sizing.solve(measure, Math.max(target, measure.applyAsDouble(widest)), NARROWEST, widest));
    }

    private static Clutch ofArea(Element model, double ratio) {
        double area = model.get(Clutch.FORCE) / model.get(Face.PRESSURE);
        double inner = Math.sqrt(area / new Face(1, ratio, Face.FLAT).area(model.get(Clutch.THEORY)));
        return between(model, inner, inner * ratio);
    }

    private static Clutch rated(Element model) {
        Givens.exactlyOne(model, Clutch.FORCE, Face.PRESSURE, Duty.TORQUE, Duty.POWER);
        return new Clutch(model, face(model), model.get(PAIRS));
    }

    private static Clutch sized(Element model) {
        double torque = Duty.torque(model);
        if (Givens.atMost(2, model, OUTER, INNER, RATIO).size() != 1) {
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
        return model.has(OUTER) ? within(model, torque) : around(model, torque);
    }

    /** The face with the given outer radius. Where two carry the torque it is the narrower, which needs less force. */
    private static Clutch within(Element model, double torque) {
        double outer = model.get(OUTER);
        boolean isPressed = model.has(Face.PRESSURE);
        // At one greatest pressure, a worn face carries most when its inner radius is the outer over root 3.
        double least = isPressed && model.get(Clutch.THEORY) == Theory.UNIFORM_WEAR ? outer / Math.sqrt(3) : 0;
        DoubleUnaryOperator capacity = inner -> between(model, inner, outer).torque();
        double wide = capacity.applyAsDouble(least);
        double narrow = capacity.applyAsDouble(outer);
        if (torque <= Math.min(wide, narrow) || torque >= Math.max(wide, narrow)) {
            throw Sizing.impossible(
                    model,
                    OUTER,
                    "no face with this outer radius slips at " + Measure.TORQUE.format(torque),
                    "such faces carry between " + Measure.TORQUE.format(Math.min(wide, narrow)) + " and "
                            + Measure.TORQUE.format(Math.max(wide, narrow)));
        }
        return between(model, Sizing.solve(capacity, torque, least, outer), outer);
    }

    /** The face with the given inner radius. */
    private static Clutch around(Element model, double torque) {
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
