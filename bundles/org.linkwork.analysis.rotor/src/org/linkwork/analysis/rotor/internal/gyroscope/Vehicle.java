package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.Property;

/** What vehicles on two and on four wheels share. */
final class Vehicle {
    static final Property<Double> MASS = Property.positive(
                    "mass", Measure.MASS, "Mass of the whole vehicle, with its riders and load.")
            .required();
    static final Property<Double> HEIGHT = Property.positive(
                    "height", Measure.LENGTH, "Height of the mass centre above the road, standing upright.")
            .required();
    static final Property<Double> SPEED = Property.positive("speed", Measure.VELOCITY, "Speed round the bend.");
    static final Property<Double> RADIUS =
            Property.positive("radius", Measure.LENGTH, "Radius of the bend, at the mass centre.");
    static final Property<Double> WHEEL_RADIUS = Property.positive(
                    "wheelRadius", Measure.LENGTH, "Rolling radius of a wheel.")
            .required();
    static final Property<Double> WHEEL_INERTIA = Property.notNegative(
                    "wheelInertia", Measure.INERTIA, "Moment of inertia of one wheel.")
            .required();
    static final Property<Double> ENGINE_INERTIA =
            Property.notNegative("engineInertia", Measure.INERTIA, "Moment of inertia of the engine's rotating parts.");
    static final Property<Double> RATIO = Property.number(
            "ratio", Measure.NUMBER, "Engine speed over wheel speed; negative when it turns the other way.");
    static final List<Property<?>> PROPERTIES =
            List.of(MASS, HEIGHT, SPEED, RADIUS, WHEEL_RADIUS, WHEEL_INERTIA, ENGINE_INERTIA, RATIO, Gravity.PROPERTY);

    static final ResultKey SPEED_FOUND = ResultKey.number("speed", Measure.RUNNING_SPEED, "Speed round the bend.");
    static final ResultKey RADIUS_FOUND = ResultKey.number("radius", Measure.LENGTH, "Radius of the bend.");
    static final ResultKey GYROSCOPIC = ResultKey.number(
            "gyroscopic.couple", Measure.TORQUE, "Gyroscopic couple, positive when it tips the vehicle outwards.");
    static final ResultKey CENTRIFUGAL =
            ResultKey.number("centrifugal.couple", Measure.TORQUE, "Centrifugal couple about the road, outwards.");
    static final ResultKey EFFECT =
            ResultKey.word("effect", "What the gyroscopic couple tends to do, such as \"tips outwards\" or \"none\".");
    static final ResultKey INPUT = ResultKey.series("input", Measure.RUNNING_SPEED, "Speeds round the same bend.")
            .detail();

    private Vehicle() {}

    /** Angular momentum of the wheels for each m/s of road speed. */
    static double wheels(Element model, int count) {
        return count * model.get(WHEEL_INERTIA) / model.get(WHEEL_RADIUS);
    }

    /** Angular momentum of the engine for each m/s of road speed. */
    static double engine(Element model) {
        if (!model.has(ENGINE_INERTIA) && !model.has(RATIO)) {
            return 0;
        }
        return model.get(ENGINE_INERTIA) * model.get(RATIO) / model.get(WHEEL_RADIUS);
    }

    /** The speed, given or else such that the centripetal acceleration is {@code pull}. */
    static double speed(Element model, double pull) {
        return model.find(SPEED).orElseGet(() -> Math.sqrt(pull * model.get(RADIUS)));
    }

    /** The radius, given or else such that the centripetal acceleration is {@code pull}. */
    static double radius(Element model, double pull) {
        return model.find(RADIUS).orElseGet(() -> Math.pow(model.get(SPEED), 2) / pull);
    }

    /** Words for a couple that is positive outwards and one that is positive nose up. */
    static String effect(double rolling, double pitching) {
        List<String> parts = new ArrayList<>();
        if (rolling != 0) {
            parts.add(rolling > 0 ? "tips outwards" : "tips inwards");
        }
        if (pitching != 0) {
            parts.add(pitching > 0 ? "nose rises" : "nose dips");
        }
        return parts.isEmpty() ? "none" : Phrases.all(parts);
    }

    static Domain speeds(double speed, double top) {
        return Domain.interval(INPUT.name(), Measure.RUNNING_SPEED, 0, top).startingAt(speed);
    }

    /** The weight and the centrifugal force, for a bend whose centre is to the left; {@code pull} is in g. */
    static void forces(SceneBuilder scene, Vec2 centre, double size, double pull) {
        double scale = size / Math.max(1, pull);
        Vec2 down = centre.plus(new Vec2(0, -scale));
        Vec2 out = centre.plus(new Vec2(scale * pull, 0));
        scene.pen(Ink.FORCE).arrow(centre, down).label(down, "weight");
        if (pull > 0) {
            scene.arrow(centre, out).label(out, "centrifugal force");
        }
        scene.pen(Ink.BODY).mark(Symbol.MASS_CENTRE, centre);
    }
}
