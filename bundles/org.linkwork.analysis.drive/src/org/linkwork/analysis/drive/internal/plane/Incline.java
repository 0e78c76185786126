package org.linkwork.analysis.drive.internal.plane;

import java.util.List;
import org.linkwork.analysis.drive.internal.Charts;
import org.linkwork.analysis.drive.internal.Drafting;
import org.linkwork.analysis.drive.internal.Friction;
import org.linkwork.analysis.drive.internal.Sizing;
import org.linkwork.analysis.drive.internal.Weight;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** A load on a rough inclined plane. */
public final class Incline {
    static final Property<Double> SLOPE = Property.number(
                    "slope",
                    Measure.ANGLE,
                    new Range(0, true, Math.PI / 2, false),
                    "Angle of the plane above the horizontal.")
            .required();
    static final Property<Double> DIRECTION = Property.number(
                    "direction",
                    Measure.ANGLE,
                    Range.open(-Math.PI / 2, Math.PI / 2),
                    "Angle of the effort from the slope, positive away from its surface; minus the slope is horizontal.")
            .orElse(0.0, "0 deg");
    static final Property<Double> EFFORT =
            Property.positive("effort", Measure.FORCE, "Force that moves the load steadily up.");

    private static final ResultKey FRICTION =
            ResultKey.number("friction", Measure.NUMBER, "Coefficient of friction, given or found.");
    private static final ResultKey RAISE =
            ResultKey.number("effort.raise", Measure.FORCE, "Effort that moves the load steadily up.");
    private static final ResultKey HOLD = ResultKey.number(
            "effort.hold", Measure.FORCE, "Least effort that holds the load; negative when it must be pushed down.");
    private static final ResultKey LEAST =
            ResultKey.number("effort.least", Measure.FORCE, "Least effort in any direction that moves the load up.");
    private static final ResultKey BEST = ResultKey.number(
            "bestDirection", Measure.ANGLE, "Angle from the slope of the least effort that moves the load up.");
    private static final ResultKey NORMAL = ResultKey.number("normal", Measure.FORCE, "Normal reaction while raising.");
    private static final ResultKey EFFICIENCY =
            ResultKey.number("efficiency", Measure.FRACTION, "Effort without friction over effort with it, raising.");
    private static final ResultKey LOCKS = ResultKey.flag("selfLocking", "Whether the load stays put with no effort.");
    private static final ResultKey TRIAL = ResultKey.series(
                    "trialDirection", Measure.ANGLE, "Directions of the effort.")
            .detail();
    private static final ResultKey TRIAL_EFFORT = ResultKey.series(
                    "trialEffort", Measure.FORCE, "Effort that moves the load up, against its direction.")
            .detail();

    private Incline() {}

    public static MachineKind kind() {
        return new MachineKind(
                ElementSchema.of("incline", "A load on a rough inclined plane.")
                        .named()
                        .properties(SLOPE, Weight.FORCE, Weight.MASS, Friction.ANY, EFFORT, DIRECTION, Gravity.PROPERTY)
                        .build(),
                "",
                List.of(
                        Weight.RESULT,
                        FRICTION,
                        Friction.ANGLE,
                        RAISE,
                        HOLD,
                        LEAST,
                        BEST,
                        NORMAL,
                        EFFICIENCY,
                        LOCKS,
                        TRIAL,
                        TRIAL_EFFORT),
                List.of(),
                """
                Any two of the load, `friction` and `effort` give the third. On a slope a with friction angle f, an \
                effort at angle d to the slope must be W sin(a + f) / cos(d - f) to raise the load and \
                W sin(a - f) / cos(d + f) to hold it. The load slides and does not tip; static and sliding friction are equal.""",
                """
                incline Ramp {
                  slope = 15 deg, mass = 200 kg, friction = 0.3
                }
                """,
                Incline::analyze);
    }

    private static Report analyze(Element model) {
        Givens.exactly(2, model, Weight.spelling(model), Friction.ANY, EFFORT);
        double slope = model.get(SLOPE);
        double direction = model.get(DIRECTION);
        if (Sizing.exceeds(slope + direction, Math.PI / 2)) {
            throw Sizing.impossible(
                    model,
                    DIRECTION,
                    "an effort past the vertical lifts the load off the plane",
                    "keep 'direction' within " + Measure.ANGLE.format(Math.PI / 2 - slope));
        }
        double friction = model.has(Friction.ANY) ? model.get(Friction.ANY) : friction(model);
        Slope plane = new Slope(slope, direction, Math.atan(friction));
        if (Double.isNaN(plane.raise())) {
            throw Sizing.impossible(
                    model,
                    DIRECTION,
                    "an effort in this direction only jams the load against the plane",
                    "keep 'direction' above " + Measure.ANGLE.format(plane.frictionAngle() - Math.PI / 2));
        }
        if (!Weight.isGiven(model) && plane.raise() == 0) {
            throw Sizing.impossible(
                    model, EFFORT, "any effort moves any load on a smooth level plane", "give the load instead");
        }
        return report(model, plane, Weight.isGiven(model) ? Weight.of(model) : model.get(EFFORT) / plane.raise());
    }

    private static double friction(Element model) {
        Vec2 net = Vec2.polar(model.get(EFFORT), model.get(DIRECTION))
                .plus(Vec2.polar(Weight.of(model), -Math.PI / 2 - model.get(SLOPE)));
        if (net.y() >= 0) {
            throw Sizing.impossible(
                    model, EFFORT, "this effort lifts the load off the plane", "lower 'effort' or 'direction'");
        }
        if (net.x() < -1e-12 * Weight.of(model)) {
            throw Sizing.impossible(
                    model, EFFORT, "this effort would not raise the load even without friction", "raise 'effort'");
        }
        return Math.max(0, net.x()) / -net.y();
    }

    private static Report report(Element model, Slope plane, double weight) {
        double vertical = Math.PI / 2 - plane.slope();
        double best = Math.min(plane.frictionAngle(), vertical);
        ReportBuilder report = new ReportBuilder()
                .put(Weight.RESULT, weight)
                .put(FRICTION, Math.tan(plane.frictionAngle()))
                .put(Friction.ANGLE, plane.frictionAngle())
                .put(RAISE, weight * plane.raise())
                .put(HOLD, weight * plane.hold())
                .put(LEAST, weight * plane.pulledAt(best).raise())
                .put(BEST, best)
                .put(NORMAL, weight * (Math.cos(plane.slope()) - plane.raise() * Math.sin(plane.direction())))
                .put(EFFICIENCY, plane.efficiency())
                .put(LOCKS, !Sizing.exceeds(plane.slope(), plane.frictionAngle()))
                .add(Figure.still(
                        "sketch", "Forces while raising", Figure.Use.MAIN, () -> sketch(model, plane, weight)));
        double low = Math.min(plane.direction(), best - Math.PI / 3);
        double high = Math.max(plane.direction(), Math.min(vertical, best + Math.PI / 3));
        Domain directions = Charts.axis(
                report,
                TRIAL,
                Math.max(low, Math.min(plane.direction(), plane.frictionAngle() - 1.4)),
                high,
                plane.direction());
        Charts.curve(
                report,
                "Effort against its direction",
                directions,
                TRIAL_EFFORT,
                other -> weight * plane.pulledAt(other).raise());
        return report.build();
    }

    private static Scene sketch(Element model, Slope plane, double weight) {
        double slope = plane.slope();
        Vec2 top = Vec2.polar(1, slope);
        Vec2 centre = new Vec2(0.55, 0.06).rotated(slope);
        Vec2 effort = Vec2.polar(plane.raise(), slope + plane.direction());
        double scale = 0.35 / Math.max(1, plane.raise());
        SceneBuilder scene = new SceneBuilder().pen(model.site(), Ink.FRAME).path(Shape.Stroke.HATCHED, Vec2.ZERO, top);
        scene.pen(Ink.CONSTRUCTION)
                .line(Vec2.ZERO, new Vec2(Math.max(0.3, top.x()), 0))
                .arc(Vec2.ZERO, 0.2, 0, slope);
        scene.pen(Ink.TEXT).label(Vec2.polar(0.22, slope / 2), Measure.ANGLE.format(slope));
        scene.pen(Ink.BODY).box(centre, 0.2, 0.12, slope);
        Drafting.pull(scene, centre, new Vec2(0, -scale), "load " + Measure.FORCE.format(weight));
        Drafting.pull(scene, centre, effort.times(scale), "effort " + Measure.FORCE.format(weight * plane.raise()));
        Drafting.pull(scene, centre, new Vec2(0, 1).minus(effort).times(scale), "reaction");
        return scene.buildSchematic();
    }
}
