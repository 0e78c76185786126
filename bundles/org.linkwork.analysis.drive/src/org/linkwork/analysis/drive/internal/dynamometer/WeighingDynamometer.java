package org.linkwork.analysis.drive.internal.dynamometer;

import java.util.List;
import java.util.function.DoubleFunction;
import org.linkwork.analysis.drive.internal.Weight;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Report;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.schema.Analysis;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;

/** Dynamometers that balance the torque with a hanging load. */
public final class WeighingDynamometer {
    static final Property<Double> ARM = Property.positive(
                    "arm", Measure.LENGTH, "Level distance from the lever's pivot to the load.")
            .required();
    static final Property<Double> TARE = Property.number(
                    "tare",
                    Measure.FORCE,
                    "Load that balances the lever at rest; negative when the lever's own weight adds to the load.")
            .orElse(0.0, "0");
    static final Property<Double> DIAMETER = Property.positive(
                    "diameter", Measure.LENGTH, "Diameter of the drum or driving pulley.")
            .required();
    static final Property<Double> ROPE = Property.notNegative("ropeDiameter", Measure.LENGTH, "Diameter of the rope.")
            .orElse(0.0, "thin");
    static final Property<Double> SPRING = Property.notNegative(
                    "spring", Measure.FORCE, "Reading of the spring balance on the slack end.")
            .required();
    static final Property<Double> OFFSET = Property.positive(
                    "offset", Measure.LENGTH, "Distance from the lever's pivot to each jockey pulley.")
            .required();

    private WeighingDynamometer() {}

    public static MachineKind prony() {
        return kind(
                "prony",
                "A Prony brake: blocks clamped on a drum, held by a loaded arm.",
                List.of(ARM, TARE),
                "The torque is the load, less the tare, times the arm.",
                """
                dynamometer prony Bench {
                  arm = 800 mm, mass = 12 kg, speed = 900 rpm
                }
                """,
                model -> weigh(
                        model, new Calibration(model.get(ARM), model.get(TARE)), new DynamometerSketch(model)::prony));
    }

    public static MachineKind rope() {
        return kind(
                "rope",
                "A rope brake, between a dead load and a spring balance.",
                List.of(DIAMETER, ROPE, SPRING),
                "The torque is the load, less the spring's pull, times the radius to the middle of the rope.",
                """
                dynamometer rope Bench {
                  diameter = 600 mm, ropeDiameter = 12 mm
                  mass = 25 kg, spring = 40 N, speed = 450 rpm
                }
                """,
                model -> weigh(
                        model,
                        new Calibration((model.get(DIAMETER) + model.get(ROPE)) / 2, model.get(SPRING)),
                        new DynamometerSketch(model)::rope));
    }

    public static MachineKind belt() {
        return kind(
                "belt",
                "A belt transmission dynamometer, with two jockey pulleys on a loaded lever.",
                List.of(DIAMETER, ARM, OFFSET, TARE),
                "Each jockey pulley carries two parallel runs, so the tensions differ by (load - tare) x arm / "
                        + "(2 offset); the torque is that times the driving pulley's radius. The pulleys turn freely.",
                """
                dynamometer belt Tatham {
                  diameter = 500 mm, arm = 900 mm, offset = 250 mm
                  mass = 20 kg, speed = 400 rpm
                }
                """,
                model -> weigh(
                        model,
                        new Calibration(
                                model.get(ARM) * model.get(DIAMETER) / (4 * model.get(OFFSET)), model.get(TARE)),
                        new DynamometerSketch(model)::belt));
    }

    private static MachineKind kind(
            String variant, String meaning, List<Property<?>> own, String method, String template, Analysis analysis) {
        return new MachineKind(
                ElementSchema.of("dynamometer", meaning)
                        .named()
                        .properties(own)
                        .properties(Weight.FORCE, Weight.MASS)
                        .properties(Calibration.PROPERTIES)
                        .properties(Gravity.PROPERTY)
                        .build(),
                variant,
                Calibration.keys(Weight.RESULT),
                List.of(),
                Calibration.RULE + "The reading is `load` or `mass`. " + method,
                template,
                analysis);
    }

    private static Report weigh(Element model, Calibration line, DoubleFunction<Scene> scenes) {
        return line.report(model, Weight.RESULT, line.torque(model, Weight.spelling(model), Weight::of), scenes)
                .build();
    }
}
